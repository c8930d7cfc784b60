import { useLayout, useView, useVisualFormat } from '@mortise/react';
import type { ReactNode } from 'react';

/** Each prop is a view's compression resistance. */
export function Priorities(props: { song: number; artist: number; album: number }): ReactNode {
  const root = useLayout({ fit: 'height' });
  const song = useView('song', { compressionResistance: { horizontal: props.song } });
  const artist = useView('artist', { compressionResistance: { horizontal: props.artist } });
  const album = useView('album', { compressionResistance: { horizontal: props.album } });

  useVisualFormat(['H:|-[song(>=72)]-[artist(>=72)]-[album(>=72)]-(>=20)-|', 'V:|-[song,artist,album]-|'], {
    song,
    artist,
    album,
  });

  return (
    <div {...root.props} className="surface">
      <div {...song.props} className="tile truncate">
        <b>{props.song}</b> Against the Grain
      </div>
      <div {...artist.props} className="tile truncate green">
        <b>{props.artist}</b> The Dovetails
      </div>
      <div {...album.props} className="tile truncate amber">
        <b>{props.album}</b> Measure Twice
      </div>
    </div>
  );
}
