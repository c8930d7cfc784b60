/** `[x, y, width, height]` of views by name. */
export function framesOf(layout, ...names) {
  return names.map((name) => Object.values(layout.view(name).frame));
}

/** Adds views with intrinsic sizes, given as `[width, height, more options]`, or `[]` for none. */
export function addViews(layout, sizes) {
  return Object.entries(sizes).map(([name, [width, height, options]]) =>
    layout.addView(name, { intrinsicSize: { width, height }, ...options }),
  );
}
