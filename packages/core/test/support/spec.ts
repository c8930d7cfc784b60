// A layout as plain data, which both the solver and the reference are built from.
import { Layout } from '@mortise/core';

const POSITIONS = [
  ['leading', 'trailing', 'leading', 'trailing', 'centerX', 'left', 'right'],
  ['top', 'bottom', 'top', 'bottom', 'centerY'],
];
const SIZES = ['width', 'height'];
const METHODS = { '==': 'equalTo', '<=': 'atMost', '>=': 'atLeast' };
const PRIORITIES = [1000, 1000, 1000, 1000, 999, 751, 750, 750, 500, 250, 250, 50, 1];

export function randomView(random, spec) {
  const view = { name: `v${spec.counter++}`, parent: 'root' };
  if (spec.views.length > 0 && random.chance(0.4)) view.parent = random.pick(spec.views).name;
  if (random.chance(0.6))
    view.intrinsicSize = { width: random.int(0, 12) * 10, height: random.int(1, 6) * 10 };
  if (random.chance(0.2)) view.hugging = random.pick([1, 251, 750, 999]);
  if (random.chance(0.2)) view.compressionResistance = random.pick([250, 749, 999]);
  return view;
}

export function randomConstraint(random, spec, subject = random.pick(spec.views).name) {
  const axis = random.int(0, 1);
  const other = random.chance(0.3) ? 'root' : random.pick(spec.views).name;
  const constraint = {
    id: `c${spec.counter++}`,
    relation: random.pick(['==', '==', '<=', '>=']),
    multiplier: random.chance(0.2) ? random.pick([0.5, 2, 1 / 3, 0.75]) : 1,
    constant: random.pick([0, 0, 8, -8, 20, random.int(-100, 100) / 2]),
    priority: random.pick(spec.priorities),
    active: true,
  };
  if (random.chance(0.65)) {
    return {
      ...constraint,
      first: [subject, random.pick(POSITIONS[axis])],
      second: [other, random.pick(POSITIONS[axis])],
    };
  }
  const first = [subject, SIZES[axis]];
  if (random.chance(0.5)) return { ...constraint, first, multiplier: 1, constant: random.int(0, 20) * 10 };
  return { ...constraint, first, second: [other, SIZES[random.chance(0.2) ? 1 - axis : axis]] };
}

export function randomSize(random) {
  const side = () => (random.chance(0.2) ? undefined : random.int(0, 12) * 40);
  return { width: side(), height: side() };
}

export function randomSpec(
  random,
  { views = random.int(1, 7), density = random.int(1, 6), priorities = PRIORITIES } = {},
) {
  const spec = {
    direction: random.chance(0.25) ? 'rtl' : 'ltr',
    views: [],
    constraints: [],
    counter: 0,
    priorities,
  };
  for (let i = 0; i < views; i++) spec.views.push(randomView(random, spec));
  for (let i = 0; i < views * density; i++) spec.constraints.push(randomConstraint(random, spec));
  return spec;
}

export function addView(layout, { name, parent, ...settings }) {
  return layout.addView(name, { ...settings, parent: layout.view(parent) });
}

export function addConstraint(
  layout,
  { id, first, relation, second, multiplier = 1, constant = 0, priority = 1000, active = true },
) {
  const anchor = ([name, attribute]) => layout.view(name)[attribute];
  const other = second ? anchor(second).times(multiplier).plus(constant) : constant;
  layout.add(anchor(first)[METHODS[relation]](other, { id, priority })).active = active;
}

export function build(spec) {
  const layout = new Layout({ direction: spec.direction });
  for (const view of spec.views) addView(layout, { ...view, parent: 'root' });
  for (const { name, parent } of spec.views) layout.view(name).parent = layout.view(parent);
  for (const constraint of spec.constraints) addConstraint(layout, constraint);
  return layout;
}

/** Makes one random edit to both the data and the live layout. */
export function randomEdit(random, spec, layout) {
  const constraint = random.pick(spec.constraints);
  const view = random.pick(spec.views);
  const inside = (name) =>
    name === view.name || (name !== 'root' && inside(spec.views.find((v) => v.name === name).parent));
  const add = (added) => {
    spec.constraints.push(added);
    addConstraint(layout, added);
  };
  const set = (key, value) => constraint && (layout.constraint(constraint.id)[key] = constraint[key] = value);
  random.pick([
    () => set('constant', random.int(-20, 40) * 5),
    () => set('constant', random.int(-20, 40) * 5),
    () => set('priority', random.pick(spec.priorities)),
    () => set('active', !constraint?.active),
    () => add(randomConstraint(random, spec)),
    () => {
      if (constraint) layout.constraint(constraint.id).remove();
      spec.constraints = spec.constraints.filter((other) => other !== constraint);
    },
    () =>
      (layout.view(view.name).intrinsicSize = view.intrinsicSize =
        { width: random.int(0, 150), height: random.int(0, 60) }),
    () => {
      const added = randomView(random, spec);
      spec.views.push(added);
      addView(layout, added);
      for (let i = random.int(0, 3); i > 0; i--) add(randomConstraint(random, spec, added.name));
    },
    () => {
      const staying = spec.views.filter(({ name }) => !inside(name));
      if (staying.length === 0) return;
      layout.view(view.name).remove();
      spec.constraints = spec.constraints.filter(
        ({ first, second = first }) => !inside(first[0]) && !inside(second[0]),
      );
      spec.views = staying;
    },
    () => {
      const parent = random.pick([
        'root',
        ...spec.views.map(({ name }) => name).filter((name) => !inside(name)),
      ]);
      layout.view(view.name).parent = layout.view((view.parent = parent));
    },
  ])();
}
