import { Layout } from '@mortise/core';
import { seeded } from './random.js';

const DISTRIBUTIONS = ['fill', 'fillEqually', 'fillProportionally', 'equalSpacing', 'equalCentering'];

/**
 * A seeded layout with a length in every place that takes one. Its lengths are in rem, or, given
 * `pixelsPerRem`, the same lengths worked out in pixels.
 */
export function scalableLayout(seed, pixelsPerRem) {
  const random = seeded(seed);
  const inRem = (rem) => (pixelsPerRem === undefined ? `${rem}rem` : rem * pixelsPerRem);
  const length = (most = 2) =>
    random.chance(0.25) ? random.int(0, most * 16) : inRem(random.int(0, most * 4) / 4);
  const insets = () => (random.chance(0.5) ? length() : { top: length(), trailing: length() });
  const layout = new Layout({ margins: insets(), direction: random.pick(['ltr', 'rtl']) });
  const leaf = (name) =>
    layout.addView(name, {
      intrinsicSize: { width: random.int(10, 90), height: random.int(10, 50) },
      hugging: random.pick([250, 251, 1000]),
      margins: insets(),
      spacingAfter: random.chance(0.3) ? length() : undefined,
      hidden: random.chance(0.15),
    });
  const stack = (name, arranged) =>
    layout.addView(name, {
      margins: insets(),
      stack: {
        axis: random.pick(['horizontal', 'vertical']),
        distribution: random.pick(DISTRIBUTIONS),
        alignment: random.pick(['fill', 'center', 'leading']),
        marginsRelative: random.chance(0.5),
        spacing: length(),
        arranged,
      },
    });
  const [a, b, c] = ['a', 'b', 'c'].map(leaf);
  const outer = stack('outer', [leaf('d'), stack('inner', ['e', 'f', 'g'].map(leaf)), leaf('h')]);
  layout.addVisualFormat(
    [
      `H:|-[a(>=${length(8)}@700)]-gap-[b(a/2+${length()}-3@600)]-(>=2*gap)-|`,
      `V:|-${length()}-[a]-(${length()}@900)-[outer]-(>=gap)-|`,
    ],
    { metrics: { gap: length() } },
  );
  layout.add([
    a.width.equalTo(length(8), { priority: random.pick([500, 1000]) }),
    b.height.plus(length()).atLeast(a.height.minus(length()).times(1.5).plus(4)),
    c.edges.equalTo(a.margins.edges.inset(insets()), { priority: 800 }),
    c.size.atMost(length(6), { priority: 850 }),
    outer.center.equalTo(layout.root.center.plus({ x: length(), y: length() }), { priority: 300 }),
    outer.size.equalTo(layout.root.size.minus(length(8)), { priority: 400 }),
  ]);
  return layout;
}

/** Every frame to a thousandth of a pixel, and which constraints broke. */
export function outcomeOf(layout, size = { width: 400, height: 500 }) {
  layout.solve(size);
  return {
    frames: layout.views.map(({ frame }) =>
      Object.values(frame).map((value) => Math.round(value * 1000 + 0.123)),
    ),
    broken: layout.conflicts.map(({ broken }) => layout.constraints.indexOf(broken)),
  };
}
