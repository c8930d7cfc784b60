import { Layout } from '@mortise/core';

const KINDS = [
  ['left', 'right', 'leading', 'trailing', 'centerX'],
  ['top', 'bottom', 'centerY', 'firstBaseline', 'lastBaseline'],
  ['width', 'height'],
];
const NAMES = ['a', 'b', 'c', 'a.margins', '2', '1', '__proto__', 'two words', 'é', 'x.y'];

/** A layout built by a random run of the model's calls, so that views and constraints interleave. */
export function randomLayout({ int, pick, chance }) {
  const some = (keys) => Object.fromEntries(Object.entries(keys).filter(() => chance(0.35)));
  const priority = () => pick([1000, 1000, 999.5, 750, 251, 10]);
  const settings = () =>
    some({
      intrinsicSize: some({ width: int(0, 90), height: int(0, 40) }),
      hugging: some({ horizontal: priority(), vertical: priority() }),
      compressionResistance: priority(),
      margins: chance(0.5) ? int(0, 20) : some({ top: int(0, 9), leading: int(0, 9), trailing: 20 }),
      firstBaseline: int(0, 15),
      lastBaseline: int(15, 30),
      hidden: chance(0.4),
      spacingAfter: int(0, 9),
      spacer: chance(0.4),
      zIndex: int(-1, 3),
    });
  const layout = new Layout({ direction: pick(['ltr', 'rtl']) });
  layout.root.update(settings());
  const views = () => [layout.root, ...layout.views];
  const item = () => (chance(0.2) ? pick(views()).margins : pick([...views(), ...layout.guides]));
  const side = (kind) => {
    const anchor = item()[pick(kind)].times(pick([1, 1, 1, 0.5, -2]));
    const other = pick(KINDS);
    return chance(0.2) ? anchor.plus(item()[pick(other)].minus(item()[pick(other)])) : anchor;
  };
  const holds = (outer, view) => view !== null && (view === outer || holds(outer, view.parent));
  const names = [...NAMES];
  const name = () => names.splice(int(0, names.length - 1), 1)[0];

  for (let step = 0; step < 24; step++) {
    const action = int(0, 11);
    const view = pick(views());
    if (action < 3 && names.length > 0) layout.addView(name(), { ...settings(), parent: view });
    else if (action === 3 && names.length > 0) layout.addGuide(name(), { parent: view });
    else if (action === 4) {
      const style = some({
        distribution: pick(['fillEqually', 'fillProportionally', 'equalSpacing', 'equalCentering']),
        alignment: pick(['leading', 'center', 'bottom']),
        axis: 'vertical',
        spacing: int(-2, 9),
        marginsRelative: true,
        baselineRelative: true,
      });
      view.stack = {
        ...style,
        arranged: layout.views.filter((inner) => !holds(inner, view) && chance(0.4)).reverse(),
      };
    } else if (action === 5) {
      const other = pick(views());
      if (holds(view, other)) continue;
      if (chance(0.2)) view.remove();
      else view.parent = other;
    } else if (action === 6 && /^[abc]$/.test(view.name))
      layout.addVisualFormat(`V:|~[g${step}:-[${view.name}(>=10%)]]~|`);
    else {
      const kind = pick(KINDS);
      const second = chance(0.3) ? int(0, 80) : side(kind).plus(int(-9, 9));
      const options = some({ id: `c${step}`, origin: 'a test', priority: priority() });
      const added = layout.add(side(kind)[pick(['equalTo', 'atLeast', 'atMost'])](second, options));
      Object.assign(added, some({ constant: int(0, 50) / 3, priority: priority(), active: chance(0.5) }));
    }
  }
  return layout;
}
