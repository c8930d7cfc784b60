import { AutoLayout, useGuide, useLayout, useView, useVisualFormat, View } from '@mortise/react';
import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { byId, expectRects, takeLogs } from '../support/page.js';

const style = { width: 200, height: 100 };

function WithHooks({ formats, dir }) {
  const root = useLayout();
  const views = { a: useView('a'), c1: useView('c1'), c2: useView('c2') };
  useVisualFormat(formats, { root, ...views });
  return (
    <div id="root" ref={root.ref} style={style} dir={dir}>
      {Object.entries(views).map(([name, view]) => (
        <div key={name} id={name} ref={view.ref} />
      ))}
    </div>
  );
}

function WithComponents({ formats, ...props }) {
  return (
    <AutoLayout id="root" constraints={formats} style={style} {...props}>
      {['a', 'c1', 'c2'].map((name) => (
        <View key={name} name={name} id={name} />
      ))}
    </AutoLayout>
  );
}

const COLUMN = ['H:|-[col]-|', 'V:|[col:[a(30)][row:[c1]]]|'];

describe.each([
  ['useVisualFormat', WithHooks],
  ['<AutoLayout>', WithComponents],
])('%s', (_, Page) => {
  test.each([
    [['|-10%-[a(50%)]', 'V:[a(a.width/4-5)]'], { a: [20, 0, 100, 20] }],
    ['HV:|~[a(40)]~|', { a: [80, 30, 40, 40] }],
    ['|[a(30)]->[c1..2(40)]| // note\nV:|[a,c1]-(a)-[c2(20)]|', { a: [0, 0, 30, 40], c2: [160, 80, 40, 20] }],
    ['HV:[a(10)]\nC:a.centerX(root).top(root.safeArea.top+8)', { a: [95, 8, 10, 10] }],
    [COLUMN, { a: [20, 0, 160, 30], c1: [20, 30, 160, 70] }],
  ])('lays out %j', (formats, expected) => {
    render(<Page formats={formats} />, { wrapper: StrictMode });
    expectRects(expected);
  });

  test('a group mirrors', () => {
    render(<Page dir="rtl" formats={['|-10-[row:[a(30)][c1(20)]]', 'V:|[row]|']} />);
    expectRects({ a: [160, 0, 30, 100], c1: [140, 0, 20, 100] });
  });

  test('a group comes, changes its members and goes with its format', () => {
    const { rerender } = render(<Page formats="HV:[a(5)]" />, { wrapper: StrictMode });
    rerender(<Page formats={COLUMN} />);
    expectRects({ a: [20, 0, 160, 30] });
    rerender(<Page formats={['H:|[col]|', 'V:|[col:[c2]]|']} />);
    expectRects({ a: [0, 0, 0, 0], c2: [0, 0, 200, 100] });
    rerender(<Page formats="HV:[c2(5)]|" />);
    expectRects({ c2: [195, 95, 5, 5] });
    rerender(<Page formats={COLUMN} />);
    expectRects({ a: [20, 0, 160, 30] });
  });

  test('Z: decides which view is on top, for as long as the line is there', () => {
    const top = () => document.elementFromPoint(50, 50).id;
    const { rerender } = render(<Page formats={['HV:|[a,c1,c2]|', 'Z:|[c2][c1][a]']} />, {
      wrapper: StrictMode,
    });
    expect(top()).toBe('a');
    rerender(<Page formats={['HV:|[a,g:[c1],c2]|', 'Z:|[a][g]']} />);
    expect(top()).toBe('c1');
    rerender(<Page formats="HV:|[a,c1,c2]|" />);
    expect([top(), byId('c1').style.zIndex]).toEqual(['c2', '']);
  });

  test('a bad format throws while rendering, with its caret', () => {
    expect(() => renderToString(<Page formats={['Z:[a][c1]', 'Z:[c1][a]']} />)).toThrow(
      'Z:[c1][a]\n       ^',
    );
  });
});

test('a guide that is passed under the name of a group is that group', () => {
  function Page() {
    const root = useLayout();
    const a = useView('a');
    const col = useGuide('col');
    useVisualFormat('V:|[col:-[a]-]|', { a, col });
    useVisualFormat('|-30-[col]|', { col });
    return (
      <div id="root" ref={root.ref} style={style}>
        <div id="a" ref={a.ref} />
      </div>
    );
  }
  render(<Page />);
  expectRects({ a: [30, 8, 170, 84] });
});

test("a function among <AutoLayout>'s constraints reaches a group by name", () => {
  render(
    <WithComponents
      formats={[({ col, root }) => col.width.equalTo(root.width.times(0.25)), 'V:|[col:[a]]|']}
    />,
  );
  expectRects({ a: [0, 0, 50, 100] });
});

test("a group lies in its members' parent, even when they mount later", () => {
  const page = (shown) => (
    <AutoLayout id="root" style={style} constraints={['HV:|-10-[card]-10-|', 'V:|[col:[a]]|', '|-[col]-|']}>
      <View name="card">{shown && <View name="a" id="a" />}</View>
    </AutoLayout>
  );
  const { rerender } = render(page(false));
  rerender(page(true));
  expectRects({ a: [18, 10, 164, 80] });
  rerender(page(false));
  rerender(page(true));
  expectRects({ a: [18, 10, 164, 80] });
});

test('a group in a scrolling view sizes its content', () => {
  render(
    <AutoLayout
      id="root"
      style={style}
      constraints={['HV:|[list]|', 'V:|[col:[a,b(150)][c(150)]]|', '|[col(50)]']}
    >
      <View name="list" id="list" scroll="vertical">
        <View name="a" />
        <View name="b" />
        <View name="c" id="c" />
      </View>
    </AutoLayout>,
  );
  expectRects({ c: [0, 150, 50, 150] });
  expect(byId('list').scrollHeight).toBe(300);
});

test('a server puts a view that is pinned to the keyboard at the bottom', () => {
  const html = renderToString(
    <WithComponents formats="C:a.bottom(root.keyboard.top).height(30)" initialSize={style} />,
  );
  expect(html).toMatch(/id="a" style="[^"]*top:70px/);
});

test.each([
  ['a <View> with the name of a group', 'V:|[a:[c1]]|', /"a" names a group/],
  ['a misspelt metric', '|-gpa-[a]', /names "gpa".*Did you mean "gap"/],
])('%s is warned of', (_, formats, warning) => {
  render(<WithComponents formats={formats} metrics={{ gap: 4 }} />);
  expect(takeLogs()).toEqual([expect.stringMatching(warning)]);
});
