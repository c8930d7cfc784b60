import { loadLayout, saveLayout } from '@mortise/core/document';
import { AutoLayout, View } from '@mortise/react';
import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import cases from '../../../core/test/cases/layouts.json';
import fixture from '../../../core/test/document/fixtures/version-1.json';
import { randomLayout } from '../../../core/test/document/random-layout.js';
import { seeded } from '../../../core/test/support/random.js';
import { byId, expectRects, frames, rectOf, takeLogs } from '../support/page.js';

function Page({ document, size = { width: 300, height: 100 }, children, ...props }) {
  const fit = size.height !== undefined ? undefined : size.width === undefined ? 'both' : 'height';
  return (
    <AutoLayout id="root" document={document} fit={fit} style={size} {...props}>
      {children ?? Object.keys(document.views).map((name) => <View key={name} name={name} id={name} />)}
    </AutoLayout>
  );
}

/** Compares with frames, which are relative to the parent, to within the rounding of both edges. */
function expectFrames(expected) {
  for (const [name, frame] of Object.entries(expected)) {
    const within = name === 'root' ? 'root' : byId(name).parentElement;
    expectRects({ [name]: frame }, { within, tolerance: 1 });
  }
}

function framesOf(document, size) {
  const layout = loadLayout(document);
  layout.solve(size);
  return Object.fromEntries(
    layout.views.map(({ name, frame: { x, y, width, height } }) => [name, [x, y, width, height]]),
  );
}

test.each(cases)('renders the frames of the case: $name', ({ document, checks }) => {
  const { rerender } = render(null);
  const constants = {};
  for (const { set, size, frames: expected } of checks) {
    Object.assign(constants, set);
    const constraints = document.constraints.map((entry) =>
      entry.id in constants ? { ...entry, constant: constants[entry.id] } : entry,
    );
    rerender(<Page key={JSON.stringify(size)} document={{ ...document, constraints }} size={size} />);
    expectFrames(expected);
  }
  const conflicts = takeLogs().length;
  expect(conflicts > 0).toBe(checks.some(({ broken }) => broken?.length > 0));
});

test.each([
  ['as written', fixture],
  ['once saved', saveLayout(loadLayout(fixture))],
])('renders every kind of entry as the core solves it, %s, under StrictMode', (_, document) => {
  const size = { width: 400, height: 300 };
  render(<Page document={document} size={size} />, { wrapper: StrictMode });
  expectFrames(framesOf(fixture, size));
  expect(byId('badge').style.zIndex).toBe('3');
});

const row = {
  version: 1,
  metrics: { gap: 10 },
  views: { card: {}, a: { parent: 'card' }, b: { parent: 'card' } },
  constraints: ['HV:|-gap-[card]-gap-|', '|[a(40)]-gap-[b]|', 'V:|[a,b]|'],
};

test('a <View> child is the element for its name, and other views get an empty one', () => {
  render(
    <Page document={row}>
      <>
        <View name="b" id="b" as="button">
          Go
        </View>
      </>
      <p id="note">Not a view</p>
    </Page>,
  );
  expect(byId('b').outerHTML).toMatch(/^<button.*>Go<\/button>$/);
  expect(rectOf(byId('b').previousElementSibling)).toEqual([10, 10, 40, 80]);
  expect(rectOf('b')).toEqual([60, 10, 230, 80]);
  expect(byId('note').parentElement).toBe(byId('root'));
});

test('content is measured where the document gives no size', () => {
  render(
    <Page document={{ version: 1, views: { a: {} }, constraints: ['HV:[a]|'] }}>
      <View name="a" id="a">
        <div style={{ width: 70, height: 30 }} />
      </View>
    </Page>,
  );
  expectRects({ a: [230, 70, 70, 30] });
});

test('hugging gives an empty view no size that the document does not', () => {
  render(
    <Page document={{ version: 1, views: { a: { hugging: 900 } }, constraints: ['HV:|[a(40@500)]'] }} />,
  );
  expectRects({ a: [0, 0, 40, 40] });
});

test('metrics and dir override the document, and constraints add to it', () => {
  render(
    <Page
      document={{ ...row, direction: 'ltr', constraints: row.constraints.slice(0, 2) }}
      metrics={{ gap: 20 }}
      dir="rtl"
      constraints="V:[a,b(15)]|"
    />,
  );
  expectRects({ a: [240, 65, 40, 15], b: [20, 65, 200, 15] });
});

test('the root can be a stack, and stop being one, without remounting its views', () => {
  const views = { a: { intrinsicSize: { width: 50, height: 20 } }, b: {} };
  const plain = { version: 1, views, constraints: ['HV:|[b]|'] };
  const stack = { spacing: 10, arranged: ['a', 'b'] };
  const { rerender } = render(<Page document={{ ...plain, root: { stack }, constraints: [] }} />);
  const element = byId('a');
  expectRects({ a: [0, 0, 50, 100], b: [60, 0, 240, 100] });
  rerender(<Page document={plain} />);
  expectRects({ a: [0, 0, 50, 20], b: [0, 0, 300, 100] });
  expect(byId('a')).toBe(element);
});

test("a stack's elements are in the order it shows them", () => {
  const views = { a: {}, b: {}, s: { stack: { distribution: 'fillEqually', arranged: ['b', 'a'] } } };
  render(<Page document={{ version: 1, views, constraints: ['HV:|[s]|'] }} />);
  expect([...byId('s').children].map(({ id }) => id)).toEqual(['b', 'a']);
  expectRects({ b: [0, 0, 150, 100], a: [150, 0, 150, 100] });
});

test('one document can follow another, whose view it turns into a guide', () => {
  const { rerender } = render(<Page document={row} />);
  const constraints = ['HV:|-30-[card]-30-|', 'C:a.left(card).top(card).width(card/2).height(5)'];
  rerender(<Page document={{ version: 1, views: { a: {} }, guides: { card: {} }, constraints }} />);
  expectRects({ a: [30, 30, 120, 5] });
  rerender(<Page document={row} />);
  expectRects({ card: [10, 10, 280, 80], a: [10, 10, 40, 80] });
});

test('views may be called constructor and __proto__', () => {
  const document = JSON.parse(
    '{"version":1,"views":{"constructor":{},"__proto__":{}},"constraints":["|[constructor(100)][__proto__]|","V:|[constructor,__proto__]|"]}',
  );
  render(<Page document={document} />);
  expect(rectOf('__proto__')).toEqual([100, 0, 200, 100]);
});

test('a server places stacks, guides and groups, and hydration moves nothing', async () => {
  const size = { width: 400, height: 300 };
  const page = <Page document={fixture} size={size} initialSize={size} />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(page);
  expectFrames(framesOf(fixture, size));
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  const root = hydrateRoot(container, page);
  await vi.waitFor(() => expect(byId('badge').style.zIndex).toBe('3'));
  await frames();
  expectFrames(framesOf(fixture, size));
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  root.unmount();
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  container.remove();
});

test.each([
  ['{"version":1}', /readDocument/],
  [{ ...row, version: 3 }, /version 1 or 2 document/],
  [{ ...row, views: { a: { parent: 'b' }, b: { parent: 'a' } } }, /views\.b\.parent: .* cycle/],
])('refuses a document that it cannot render: %#', (document, message) => {
  expect(() => renderToString(<AutoLayout document={document} />)).toThrow(message);
});

test('random documents, one after another, have the frames and the conflicts that loadLayout gives', () => {
  const size = { width: 300, height: 200 };
  const { rerender } = render(null);
  for (const seed of Array(100).keys()) {
    const document = saveLayout(randomLayout(seeded(seed)));
    const broken = [];
    const onConflict = (conflict) => broken.push(conflict.broken.id);
    // Every second one takes over the elements of the one before it.
    rerender(<Page key={seed >> 1} document={document} size={size} onConflict={onConflict} />);
    const isShown = ([name]) =>
      getComputedStyle(byId(name)).visibility === 'visible' && byId(name).getClientRects().length > 0;
    expectFrames(Object.fromEntries(Object.entries(framesOf(document, size)).filter(isShown)));
    const layout = loadLayout(document);
    layout.solve(size);
    if (seed % 2 === 0)
      expect(broken, `seed ${seed}`).toEqual(layout.conflicts.map((conflict) => conflict.broken.id));
  }
  takeLogs();
});

test('an equation with sameOrigin is reported with the origin before it', () => {
  const onConflict = vi.fn();
  const constraints = [
    { first: 'a.width', constant: 10, origin: 'the sketch' },
    { first: 'a.width', constant: 20, sameOrigin: true },
  ];
  render(<Page document={{ version: 1, views: { a: {} }, constraints }} onConflict={onConflict} />);
  expect(onConflict.mock.calls[0][0].broken.origin).toContain('the sketch');
  takeLogs();
});

test("the root's intrinsic size holds a fitted layout open", () => {
  const document = {
    version: 1,
    root: { intrinsicSize: { height: 70 } },
    views: { a: {} },
    constraints: ['HV:|[a]|'],
  };
  render(<Page document={document} size={{ width: 300 }} />);
  expectRects({ root: [0, 0, 300, 70], a: [0, 0, 300, 70] });
});
