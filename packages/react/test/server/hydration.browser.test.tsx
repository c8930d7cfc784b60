import { AutoLayout, Spacer, StackView, useStackView, View } from '@mortise/react';
import { render } from '@testing-library/react';
import { lazy, memo, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { TEXT } from '../support/content.js';
import { byId, expectRects, frames } from '../support/page.js';
import { serve, shifts } from './serve.js';

function addStyle(css) {
  const style = document.head.appendChild(
    Object.assign(document.createElement('style'), { textContent: css }),
  );
  onTestFinished(() => style.remove());
}

const pair = (Kind, name = 'a') => (
  <AutoLayout id="root" fit="height" constraints={(views) => views[name].edges.equalTo(views.root.margins)}>
    <Kind name={name} id="a">
      Text
    </Kind>
  </AutoLayout>
);

test('a lazy reference to View, as from a Server Component, and a memo give the same HTML as View', () => {
  const reference = lazy(() => ({ then: (done) => done({ default: View }) }));
  const html = renderToString(pair(View));
  expect(html).toContain('grid-template-columns');
  expect([reference, memo(View)].map((Kind) => renderToString(pair(Kind)))).toEqual([html, html]);
});

test("a name, a class and a style of the user's stay out of the CSS", async () => {
  const name = '"]{}</style><img id=injected>*{color:red}';
  const page = (
    <StackView className={name} style={{ width: name }}>
      {pair(View, name)}
    </StackView>
  );
  const { container } = serve(page);
  const css = Array.from(container.querySelectorAll('style'), (style) => style.textContent).join('');
  expect(css).toContain('grid-template-columns');
  expect(css).not.toContain('injected');
  expect(byId('injected')).toBeNull();
  expectRects({ a: [20, 20, null, 20] });
});

test("the server's rules lose to the page's, in Tailwind's layers too", () => {
  addStyle(`@layer theme, base, components, utilities;
    @layer base { #root * { margin: 0; padding: 0 } }
    @layer utilities { .gone { display: none } .corner { position: absolute; top: 5px; left: 5px } }`);
  serve(
    <StackView id="root" margins={10} marginsRelative>
      <span id="first">First</span>
      <StackView id="gone" className="gone" />
      <AutoLayout id="also" className="gone" constraints="HV:|[a]|">
        <View name="a" />
      </AutoLayout>
      <b id="corner" className="corner">
        New
      </b>
    </StackView>,
  );
  expect(['gone', 'also'].map((id) => getComputedStyle(byId(id)).display)).toEqual(['none', 'none']);
  expect(getComputedStyle(byId('corner')).position).toBe('absolute');
  expectRects({ first: [10, 10, null, 20] });
});

test('utility classes that size and flex a child are seen', async () => {
  addStyle('.w-10 { width: 40px } .flex-1 { flex: 1 } .avatar { width: 44px; height: 44px }');
  const row = (
    <StackView spacing={8} alignment="top">
      <div className="avatar" />
      <span className="w-10">No. 1</span>
      <span>Name</span>
      <span className="flex-1">Note</span>
      <span>End</span>
    </StackView>
  );
  expect(await shifts(row)).toEqual([]);
});

test('hydrating keeps the elements, the focus and scroll offsets, and starts no transition', async () => {
  const { hydrate } = serve(
    <AutoLayout
      id="root"
      style={{ height: 200 }}
      constraints={[
        'H:|-[field]-|',
        'H:|-90-[list]-|',
        'V:|-[field]-[list]-|',
        'H:|-[icon(30)]',
        'V:[field]-[icon(30)]',
      ]}
    >
      <View name="field" as="input" id="field" hugging={251} compressionResistance={751} />
      <View name="icon" id="icon" />
      <View name="list" id="list" style={{ overflow: 'auto' }} compressionResistance={1}>
        {TEXT.repeat(40)}
      </View>
    </AutoLayout>,
  );
  const [field, list] = [byId('field'), byId('list')];
  field.focus();
  list.scrollTop = 120;
  await frames();
  addStyle('#root * { transition: all 5s }');
  await frames();
  hydrate();
  await frames();
  expect([document.activeElement, byId('list'), list.scrollTop]).toEqual([field, list, 120]);
  expect(byId('root').getAnimations({ subtree: true })).toEqual([]);
  expectRects({ list: [90, null, 658, null], icon: [20, null, 30, 30] });
});

test('once it has hydrated, no element of ours is left among the children', async () => {
  const { hydrate } = serve(
    <StackView id="root">
      <b>One</b>
      <Spacer />
      <b id="last">Two</b>
    </StackView>,
  );
  expect(byId('root').querySelector(':nth-child(3)').id).toBe('last');
  hydrate();
  await frames();
  expect(byId('root').lastElementChild.id).toBe('last');
});

test('a page that no server rendered gets no style element', () => {
  const before = document.querySelectorAll('style').length;
  render(<StackView spacing={3}>{pair(View)}</StackView>);
  expect(document.querySelectorAll('style').length).toBe(before);
  expect(document.querySelector('[data-mortise-served]')).toBeNull();
});

test("a stack hook's props make a row of the server's HTML, and leave the user's styles as it hydrates", () => {
  function Row() {
    const { props } = useStackView({ spacing: 12, alignment: 'center' });
    return (
      <div id="root" {...props} style={{ ...props.style, alignItems: 'end' }}>
        <div style={{ width: 50, height: 40 }} />
        <div id="b">Text</div>
      </div>
    );
  }
  const { hydrate } = serve(<Row />);
  expectRects({ b: [62, 20, null, 20] });
  hydrate();
  expectRects({ b: [62, 20, null, 20] });
  expect([byId('root').style.display, byId('root').style.alignItems]).toEqual(['', 'end']);
});

test("a style that a stack hook's props have replaced is back once it has hydrated", async () => {
  function Row() {
    const { props } = useStackView();
    return <div id="root" style={{ height: 77 }} {...props} />;
  }
  serve(<Row />).hydrate();
  await frames();
  expectRects({ root: [0, 0, null, 77] });
});

test("a document's stack outlives Strict Mode's second run of effects", async () => {
  const views = { row: { stack: { spacing: 8, arranged: ['a'] } }, a: {} };
  render(
    <StrictMode>
      <AutoLayout id="root" fit="height" document={{ version: 1, views, constraints: ['HV:|-[row]-|'] }}>
        <View name="a">Text</View>
      </AutoLayout>
    </StrictMode>,
  );
  await frames();
  expectRects({ root: [0, 0, null, 60] });
});
