// Seeded trees of stacks, which either flexbox or the solver draws.
import { Spacer, StackView, useConstraint, useStackView, View } from '@mortise/react';
import { TEXT } from '../support/content.js';

const DISTRIBUTIONS = [
  'fill',
  'fill',
  'fill',
  'fillEqually',
  'fillProportionally',
  'equalSpacing',
  'equalCentering',
];
const ALIGNMENTS = {
  horizontal: ['fill', 'fill', 'top', 'center', 'bottom', 'firstBaseline', 'lastBaseline'],
  vertical: ['fill', 'fill', 'leading', 'center', 'trailing'],
};
const TRUNCATES = { overflow: 'hidden', whiteSpace: 'nowrap', textOverflow: 'ellipsis' };

function randomLeaf(random, axis, kinds = ['text', 'text', 'text', 'box', 'truncated', 'spacer']) {
  const kind = random.pick(kinds);
  const along = (priorities) => (random.chance(0.3) ? { [axis]: random.pick(priorities) } : undefined);
  return {
    kind,
    text: TEXT.slice(0, random.pick([3, 9, 15, 25])),
    style: {
      text: { fontSize: random.pick([12, 16, 22]), lineHeight: '26px', padding: random.pick([0, 0, 3]) },
      box: { width: random.int(2, 6) * 10, height: random.int(2, 6) * 10 },
      truncated: TRUNCATES,
    }[kind],
    options: { hugging: along([240, 249, 251, 260]), compressionResistance: along([740, 749, 751, 760]) },
  };
}

export function randomStack(random, depth = 0) {
  const axis = random.pick(['horizontal', 'vertical']);
  const settings = {
    axis,
    distribution: random.pick(DISTRIBUTIONS),
    alignment: random.pick(ALIGNMENTS[axis]),
    spacing: random.pick([0, 4, 8, 8, -3]),
    marginsRelative: random.chance(0.15),
    baselineRelative: axis === 'vertical' && random.chance(0.1),
  };
  // Baseline spacing is for lines of text. The solver's proportions do not allow for it.
  if (settings.baselineRelative) Object.assign(settings, { spacing: 70, distribution: 'fill' });
  const children = Array.from({ length: random.int(1, 4) }, () => ({
    ...(settings.baselineRelative
      ? randomLeaf(random, axis, ['text'])
      : depth < 2 && random.chance(0.3)
        ? randomStack(random, depth + 1)
        : randomLeaf(random, axis)),
    hidden: random.chance(0.1),
    spacingAfter: !settings.baselineRelative && random.chance(0.1) ? random.pick([0, 20, -2]) : undefined,
  }));
  return { kind: 'stack', settings, children };
}

export function draw({ kind, settings, children, text, style, options, hidden, spacingAfter }, key) {
  const common = { hidden, spacingAfter };
  if (kind === 'spacer') return hidden ? null : <Spacer key={key} />;
  if (kind === 'stack') {
    return (
      <StackView key={key} {...settings} {...common}>
        {children.map(draw)}
      </StackView>
    );
  }
  return (
    <View key={key} style={style} {...options} {...common}>
      {kind !== 'box' && text}
    </View>
  );
}

/** With `solved`, a constraint that changes nothing reaches the stack, and so the solver draws it. */
export function RandomStack({ tree, solved, ...props }) {
  const stack = useStackView(tree.settings);
  useConstraint(solved && stack.width.atLeast(0));
  return (
    <div ref={stack.ref} {...props}>
      {tree.children.map(draw)}
    </div>
  );
}

function leafFloor({ kind, text, style }) {
  if (kind !== 'text') return kind === 'box' ? style.width : 0;
  const probe = document.body.appendChild(document.createElement('div'));
  probe.style.cssText = `width: min-content; font-size: ${style.fontSize}px; padding: ${style.padding}px`;
  probe.textContent = text;
  const { width } = probe.getBoundingClientRect();
  probe.remove();
  return width;
}

/** The least width at which every view keeps its floor. */
export function floorOf(node) {
  if (node.kind !== 'stack') return leafFloor(node);
  const { axis, distribution, spacing, marginsRelative } = node.settings;
  const shown = node.children.filter(({ hidden }) => !hidden);
  const floors = shown.map(floorOf);
  const margins = marginsRelative ? 16 : 0;
  const widest = Math.max(0, ...floors);
  if (axis === 'vertical') return margins + widest;
  const gap = Math.max(0, ...shown.map(({ spacingAfter }) => spacingAfter ?? spacing));
  const lengths = distribution === 'fillEqually' ? widest * floors.length : floors.reduce((a, b) => a + b, 0);
  return margins + lengths + gap * Math.max(0, floors.length - 1);
}
