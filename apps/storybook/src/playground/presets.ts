import type { Sketch } from './sketch.js';

export const PRESETS = {
  'App shell': {
    height: 320,
    text: `// One format string a line.
// Each name in brackets is a view.
H:|-[header,footer]-|
H:|-[nav(25%@high,>=56)]-[main]-|
V:|-[header(44)]-[nav,main]-[footer(32)]-|
`,
  },
  'Two buttons': {
    height: 160,
    text: `// Both ask for 200, and give way together
// when the preview is narrow.
H:|-(>=20)-[cancel(accept)]-[accept(200@750)]-|
V:[cancel,accept(40)]-|
`,
  },
  'Spacers and groups': {
    height: 260,
    text: `// ~ shares the spare room equally.
// col is a guide round a chain.
H:|~[photo(30%)]~[col(40%)]~|
V:|~[col:[c1(36)]-[c2(c1)]-[c3(c1*2)]]~|
C:photo.centerY(col).height(photo.width)
C:badge.centerX(photo.trailing).centerY(photo.top)
HV:[badge(44)]
Z:|[photo][badge]
`,
  },
  'Lengths in rem': {
    text: `// A rem is the root font size, so these follow
// the font size in the browser's settings.
H:|-1.5rem-[avatar(3rem)]-1rem-[name,note]-1.5rem-|
V:|-1rem-[name(1.5rem)]-4-[note(2.5rem)]-1rem-|
C:avatar.top(name).height(avatar.width)
`,
  },
  'Stack view (JSON)': {
    text: `{
  "version": 1,
  "views": {
    "row": {
      "stack": {
        "alignment": "center",
        "spacing": 12,
        "arranged": ["icon", "title", "more"]
      }
    },
    "icon": {
      "intrinsicSize": { "width": 48, "height": 48 },
      "hugging": "high",
      "compressionResistance": "required"
    },
    "title": {
      "intrinsicSize": { "width": 160, "height": 24 },
      "compressionResistance": { "horizontal": 500 }
    },
    "more": {
      "intrinsicSize": { "width": 64, "height": 32 },
      "hugging": 251
    }
  },
  "constraints": ["HV:|-[row]-|"]
}
`,
  },
  'Guide and metrics (JSON)': {
    height: 280,
    text: `{
  "version": 1,
  "metrics": { "measure": 360, "gap": 12 },
  "views": { "heading": {}, "body": {} },
  "guides": { "column": {} },
  "constraints": [
    "H:|-(>=gap)-[column(measure@high)]",
    "V:|[column]|",
    { "first": "column.centerX", "second": "root.centerX" },
    "C:heading.leading(column).trailing(column)",
    {
      "format": "V:|-[heading(40)]-gap-[body]-|",
      "align": ["leading", "trailing"]
    }
  ]
}
`,
  },
  'A conflict': {
    height: 200,
    text: `// The sidebar cannot be 120 and at least 160.
// Write 120@999, or switch a constraint off
// in the inspector.
H:|-[sidebar(120)]-[content]-|
H:[sidebar(>=160)]
V:|-[sidebar,content]-|
`,
  },
  'An ambiguity': {
    height: 200,
    text: `// Nothing says how the two share the width.
// Try [first(second)].
H:|-[first(>=80)]-[second(>=80)]-|
V:|-[first,second]-|
`,
  },
} satisfies Record<string, Sketch>;

export type PresetName = keyof typeof PRESETS;
