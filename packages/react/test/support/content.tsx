import { AutoLayout, View } from '@mortise/react';

export const TEXT = 'The quick brown fox jumps over the lazy dog, and then over it again for good measure.';

export function picture(width, height) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%"/></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** A view `a` that fills the width, with a 10 px view `next` under it. */
export function Column({ width = 200, style, ...view }) {
  return (
    <AutoLayout
      id="root"
      fit="height"
      style={{ width }}
      constraints={['|[a]|', '|[next]|', 'V:|[a][next(10)]|']}
    >
      <View id="a" name="a" style={style} {...view} />
      <View id="next" name="next" />
    </AutoLayout>
  );
}

/** A view `a` at its natural size, with a 10 px view `next` after its bottom trailing corner. */
export function Loose(view) {
  return (
    <AutoLayout
      id="root"
      style={{ width: 600, height: 400 }}
      constraints={['|[a][next(10)]', 'V:|[a][next(10)]']}
    >
      <View id="a" name="a" {...view} />
      <View id="next" name="next" />
    </AutoLayout>
  );
}
