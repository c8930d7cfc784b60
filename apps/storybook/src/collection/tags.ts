export const TAGS = [
  'Oak, Ash, Black walnut, Dovetail, Mortise and tenon, Elm, Hand plane, Chisel, Quarter-sawn, Yew, Shellac',
  'Bridle joint, Cherry, Marking gauge, Spokeshave, Lime, End grain, Hide glue, Rasp, Tongue and groove, Maple',
  'Drawbore, Veneer, Beeswax, Shooting board, Fir, Rebate, Steam bending, Card scraper, Awl, Half lap, Teak',
  'Breadboard end, Burl, Linseed oil, Mallet, Scarf joint, Pear, Bench dog, Kerf, Inlay, Winding sticks, Cedar',
].flatMap((line) => line.split(', '));
