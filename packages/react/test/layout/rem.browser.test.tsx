import { AutoLayout, StackView, useConstraint, useLayout, useView, View } from '@mortise/react';
import { render } from '@testing-library/react';
import { motionValue } from 'framer-motion';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test } from 'vitest';
import { landmarks, serve, shifts } from '../server/serve.js';
import { addSheet } from '../support/drawn.js';
import { byId, expectRects, frames, rectOf } from '../support/page.js';

const { style: rootStyle } = document.documentElement;
afterEach(() => void rootStyle.removeProperty('font-size'));

const texts = ['a', 'b', 'c'].map((name) => <View key={name} name={name}>{`Text ${name}`}</View>);
const stack = (props, after) => (
  <StackView {...props}>
    <View spacingAfter={after}>One</View>
    <View>Second</View>
    <View>The third</View>
  </StackView>
);
const solved = (element) => (
  <AutoLayout fit="height" constraints={['HV:|[stack]|', 'H:[last(>=0)]']}>
    <StackView {...element.props} name="stack">
      {element.props.children}
      <View name="last">Last</View>
    </StackView>
  </AutoLayout>
);
const padded = (rem) =>
  stack({
    spacing: rem(0.5),
    marginsRelative: true,
    margins: { top: rem(1), leading: rem(2) },
    style: { padding: 3 },
  });

/** Each is given what writes a number of rem, as a string or in pixels. */
const PAGES = Object.entries({
  formats: (rem) => (
    <AutoLayout
      fit="height"
      constraints={[`H:|-${rem(1.5)}-[a(${rem(5)})]-16-[b]-${rem(1)}-[c(==b)]|`, `V:|-${rem(0.25)}-[a,b,c]|`]}
    >
      {texts}
    </AutoLayout>
  ),
  'anchors, metrics and margins': (rem) => (
    <AutoLayout
      fit="height"
      margins={rem(1)}
      metrics={{ gap: rem(0.75) }}
      constraints={[
        ['H:|-[a]-gap-[b]', 'H:[c]-|', 'V:|-[a,b]-gap-[c]-|'],
        ({ a, b }) => [a.width.equalTo(rem(4)), b.width.equalTo(a.width.plus(rem(1)).plus(6).times(0.9))],
      ]}
    >
      {texts}
    </AutoLayout>
  ),
  'a share between bounds': (rem) => (
    <AutoLayout
      fit="height"
      constraints={[`H:|[a(25%@900,>=${rem(6)},<=${rem(11)})]-[b]-[c(==b)]|`, 'V:|[a,b,c]|']}
    >
      {texts}
    </AutoLayout>
  ),
  spacing: (rem) => stack({ spacing: rem(1) }),
  'spacing after one view': (rem) => stack({ axis: 'vertical', spacing: 16 }, rem(1)),
  'negative spacing': (rem) => stack({ axis: 'vertical', spacing: rem(-0.25) }),
  "a stack's margins and padding": padded,
  "a stack's margins alone": (rem) => stack({ marginsRelative: true, margins: rem(1) }),
  'a solved stack': (rem) => solved(stack({ axis: 'vertical', spacing: rem(1) }, rem(2))),
  'a solved stack with padding': (rem) => solved(padded(rem)),
});
const inRem = (count) => `${count}rem`;

function expectLike(container, page, fontSize) {
  const peer = render(page((count) => count * fontSize));
  peer.container.style.cssText = container.style.cssText;
  return frames().then(() => {
    const near = landmarks(peer.container).map(({ label, x, y }) => ({
      label,
      x: expect.closeTo(x, -0.4),
      y: expect.closeTo(y, -0.4),
    }));
    expect(landmarks(container), `at ${fontSize}px`).toEqual(near);
    peer.unmount();
  });
}

test.each(PAGES)('rem in %s follow the root font size, whatever changes it', async (_, page) => {
  rootStyle.fontSize = '20px';
  const { container } = render(page(inRem), { wrapper: StrictMode });
  await expectLike(container, page, 20);
  rootStyle.removeProperty('font-size');
  await expectLike(container, page, 16);
  // No mutation tells of a rule that is inserted.
  const { sheet } = addSheet('');
  await frames();
  sheet.insertRule(':root { font-size: 150% }');
  await expectLike(container, page, 24);
});

test.each(PAGES.filter(([name]) => !name.includes('solved stack with')))(
  "rem in %s stay rem in the server's HTML",
  async (_, page) => {
    const html = renderToString(page(inRem));
    for (const fontSize of [12, 22]) {
      rootStyle.fontSize = `${fontSize}px`;
      const { container } = serve(null, { html });
      await expectLike(container, page, fontSize);
      container.remove();
    }
    expect(await shifts(page(inRem))).toEqual([]);
  },
);

function Box({ width, live = 0, onRoot }) {
  const [root, box] = [useLayout({ fit: 'height' }), useView('box')];
  useConstraint([box.edges.atMost(root), box.leading.equalTo(root.leading.plus('1rem').plus(live))]);
  useConstraint([box.width.equalTo(width), box.height.equalTo(10)]);
  onRoot?.(root);
  return (
    <div id="root" {...root.props}>
      <div id="box" {...box.props} />
    </div>
  );
}

test('a constant can change its unit, and keeps its rem beside a live value', async () => {
  const live = motionValue(0);
  const { rerender } = render(<Box width="2rem" live={live} />);
  const widths = ['3rem', 3, '48px', '2rem'].map(
    (width) => (rerender(<Box width={width} live={live} />), rectOf('box')[2]),
  );
  expect(widths).toEqual([48, 3, 48, 32]);
  live.set(5);
  await frames();
  expectRects({ box: [21, 0, 32, 10] });
});

test('layoutIfNeeded sees a new root font size at once', () => {
  let root;
  render(<Box width="2rem" onRoot={(handle) => (root = handle)} />);
  rootStyle.fontSize = '30px';
  root.layoutIfNeeded();
  expectRects({ box: [30, 0, 60, 10] });
});

test('nothing is left in the page once the last layout in rem has gone', async () => {
  const before = document.documentElement.childElementCount;
  render([<Box key="box" width="2rem" />, <div key="stack">{stack({ spacing: '1rem' })}</div>]).unmount();
  await frames();
  expect([document.documentElement.childElementCount, byId('box')]).toEqual([before, null]);
});

test.each([
  ['a format', <AutoLayout constraints="H:|-2em-[a]" />, 'em'],
  ['a spacing', <StackView spacing="2vw" />, 'vw'],
  ['margins', <AutoLayout margins={{ top: '3pt' }} />, 'pt'],
  ['a constant', <Box width="5ch" />, 'ch'],
])('an unknown unit in %s is an error that names it', (_, page, unit) => {
  expect(() => renderToString(page)).toThrow(`"${unit}"`);
});
