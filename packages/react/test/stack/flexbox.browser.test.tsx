import { StackView } from '@mortise/react';
import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { expectRects, rectOf } from '../support/page.js';

const SIZES = [
  [40, 20],
  [100, 60],
  [60, 40],
];
const ALIGNMENTS = { fill: 'stretch', leading: 'flex-start', center: 'center', trailing: 'flex-end' };

/** Per distribution: the flex container's style, and an item's from its index and its size. */
const DISTRIBUTIONS = {
  fill: [{}, (i) => ({ flexGrow: i === 0 ? 1 : 0 })],
  fillEqually: [{}, () => ({ flex: '1 1 0', minWidth: 0, minHeight: 0 })],
  fillProportionally: [{}, (_, size) => ({ flexGrow: size })],
  equalSpacing: [{ justifyContent: 'space-between' }, () => ({})],
};

const cases = ['ltr', 'rtl'].flatMap((dir) =>
  ['horizontal', 'vertical'].flatMap((axis) =>
    Object.keys(DISTRIBUTIONS).flatMap((distribution) =>
      Object.keys(ALIGNMENTS).map((alignment) => [dir, axis, distribution, alignment]),
    ),
  ),
);

function expectSame(count) {
  const ids = Array.from({ length: count }, (_, i) => i);
  expectRects(Object.fromEntries(ids.map((i) => [`ours${i}`, rectOf(`flex${i}`, 'flex')])), {
    tolerance: 0.99,
  });
}

test.each(cases)('%s, %s, %s, %s gives the rectangles of flexbox', (dir, axis, distribution, alignment) => {
  const [container, item] = DISTRIBUTIONS[distribution];
  const box = { width: 380, height: 260, padding: '5px 10px 15px 20px' };
  const items = (prefix, style) =>
    SIZES.map(([width, height], i) => (
      <div key={i} id={prefix + i} style={style(i, axis === 'horizontal' ? width : height)}>
        <div style={{ width, height }} />
      </div>
    ));
  render(
    <div dir={dir}>
      <StackView id="root" {...{ axis, distribution, alignment }} spacing={10} style={box}>
        {items('ours', () => ({}))}
      </StackView>
      <div
        id="flex"
        style={{
          ...box,
          ...container,
          display: 'flex',
          gap: 10,
          flexDirection: axis === 'horizontal' ? 'row' : 'column',
          alignItems: ALIGNMENTS[alignment],
        }}
      >
        {items('flex', item)}
      </div>
    </div>,
  );
  expectSame(3);
});

test.each(['first', 'last'])('%s baselines give the rectangles of flexbox', (which) => {
  const items = (prefix) =>
    [12, 30, 18].map((fontSize, i) => (
      <div key={i} id={prefix + i} style={{ fontSize, lineHeight: `${fontSize + 6}px`, width: 100 }}>
        Up{i === 2 && <div>Down</div>}
      </div>
    ));
  render(
    <>
      <StackView id="root" alignment={`${which}Baseline`} style={{ width: 300 }}>
        {items('ours')}
      </StackView>
      <div id="flex" style={{ display: 'flex', alignItems: `${which} baseline`, width: 300 }}>
        {items('flex')}
      </div>
    </>,
  );
  expectSame(3);
  expect(rectOf('root')[3]).toBe(rectOf('flex')[3]);
});

test.each(['fill', 'leading', 'center'])(
  'wrapping text in a padded, nested column aligned %s gives the rectangles of flexbox',
  (alignment) => {
    const items = (prefix) =>
      ['Short', 'A line that is far too long to fit, and so has to wrap'].map((text, i) => (
        <div key={i} id={prefix + i}>
          {text}
        </div>
      ));
    const padding = { padding: 6, border: '1px solid' };
    render(
      <>
        <StackView id="root" axis="vertical" style={{ width: 200 }}>
          <StackView axis="vertical" alignment={alignment} spacing={4} style={padding}>
            {items('ours')}
          </StackView>
        </StackView>
        <div id="flex" style={{ width: 200 }}>
          <div
            style={{
              ...padding,
              display: 'flex',
              flexDirection: 'column',
              gap: 4,
              alignItems: ALIGNMENTS[alignment],
            }}
          >
            {items('flex')}
          </div>
        </div>
      </>,
    );
    expectSame(2);
  },
);
