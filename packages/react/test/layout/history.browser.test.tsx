import { AutoLayout, Spacer, StackView, View } from '@mortise/react';
import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, test } from 'vitest';
import { seeded } from '../../../core/test/support/random.js';
import { TEXT } from '../support/content.js';
import { frames, rectOf, takeLogs } from '../support/page.js';

const KINDS = ['text', 'text', 'box', 'spacer', 'stack', 'stack', 'block', 'layout'];

function randomNode(random, depth) {
  const kind = random.pick(depth < 3 ? KINDS : KINDS.slice(0, 3));
  const children = Array.from({ length: KINDS.indexOf(kind) > 3 ? random.int(1, 3) : 0 }, () =>
    randomNode(random, depth + 1),
  );
  return { key: random.int(0, 1e9), kind, children, ...randomProps(random) };
}

function randomProps(random) {
  return {
    text: TEXT.slice(0, random.pick([3, 9, 40])),
    size: random.int(1, 4) * 10,
    hidden: random.chance(0.1),
    padding: random.pick([0, 0, 3]),
    axis: random.pick(['horizontal', 'vertical', 'vertical']),
    alignment: random.pick(['fill', 'leading', 'center']),
  };
}

function edit(random, top) {
  const nodes = [top];
  for (const { children } of nodes) nodes.push(...children);
  const { children } = random.pick(nodes.filter(({ kind }) => KINDS.indexOf(kind) > 3));
  random.pick([
    () => Object.assign(random.pick(nodes), randomProps(random)),
    () => children.splice(random.int(0, children.length), 0, randomNode(random, 2)),
    () => children.splice(random.int(0, children.length), 1),
    () => children.reverse(),
  ])();
}

function draw({ key, kind, children, text, size, hidden, padding, axis, alignment }) {
  const inside = children.map(draw);
  const names = children.map((child) => `v${child.key}`);
  return {
    text: (
      <View key={key} hidden={hidden} style={{ padding }}>
        {text}
      </View>
    ),
    box: <div key={key} style={{ width: size, height: size }} />,
    spacer: <Spacer key={key} />,
    stack: (
      <StackView key={key} axis={axis} alignment={alignment} spacing={size / 10} style={{ padding }}>
        {inside}
      </StackView>
    ),
    block: (
      <div key={key} style={{ padding }}>
        {inside}
      </div>
    ),
    layout: (
      <AutoLayout
        key={key}
        fit="height"
        constraints={[names.map((name) => `|[${name}]|`), names.length > 0 && `V:|[${names.join('][')}]|`]}
      >
        {inside.map((child, i) => (
          <View key={names[i]} name={names[i]}>
            {child}
          </View>
        ))}
      </AutoLayout>
    ),
  }[kind];
}

function shownRects(container) {
  const shown = [...container.querySelectorAll('div')].filter((element) => !element.closest('[inert]'));
  return shown.map((element) => rectOf(element, container).map(Math.round).join());
}

test.each(Array.from({ length: 30 }, (_, seed) => seed))(
  'after any renders and resizes, a page looks as if it had just mounted (seed %d)',
  async (seed) => {
    const random = seeded(seed);
    const top = {
      ...randomNode(random, 3),
      kind: 'stack',
      children: [randomNode(random, 1), randomNode(random, 1)],
    };
    let width = 600;
    const page = () => (
      <StrictMode>
        <div style={{ width }}>{draw(top)}</div>
      </StrictMode>
    );
    const edited = render(page());
    for (let step = 0; step < 6; step++) {
      if (random.chance(0.3)) width = random.pick([300, 450, 900]);
      edit(random, top);
      edited.rerender(page());
      const fresh = render(page());
      await frames(1);
      expect(shownRects(edited.container), `step ${step}`).toEqual(shownRects(fresh.container));
      fresh.unmount();
    }
    // Random pages may be ambiguous or too tight, which is not what is tested here.
    takeLogs();
  },
);
