import { AutoLayout, useConstraint, useLayout, useView, useVisualFormat, View } from '@mortise/react';
import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { takeLogs } from '../support/page.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

async function warningsOf(page) {
  render(page, { wrapper: StrictMode });
  await vi.advanceTimersByTimeAsync(3000);
  // React 18 has a warning of its own for a ref on a plain function.
  return takeLogs().filter((log) => !log.includes('Function components cannot be given refs'));
}

const Dropping = ({ children }) => <div>{children}</div>;
const Nothing = () => null;
const named = (...names) =>
  names.map((name) => (
    <View key={name} name={name}>
      {name}
    </View>
  ));
const fitted = (constraints, children) => (
  <AutoLayout fit="height" constraints={constraints}>
    {children}
  </AutoLayout>
);
const pinned = (style) => (
  <AutoLayout style={style} constraints={['H:|[a,b]|', 'V:|[a][b(==a)]|']}>
    {named('a', 'b')}
  </AutoLayout>
);

function Hooked({ render, isAlone }) {
  const [root, a, b] = [useLayout({ fit: 'height' }), useView('a'), useView('b')];
  useVisualFormat(isAlone ? 'HV:|[a]|' : ['H:|[a,b]|', 'V:|[b]|'], { a, b });
  useConstraint(!isAlone && a.top.equalTo(b.bottom));
  return (
    <div {...root.props}>
      {render(a)}
      {isAlone ? null : <p {...b.props}>b</p>}
    </div>
  );
}

const NO_HEIGHT = /container of "a" has no height.*fit="height"/;
const DROPPED = /"a" has no element.*drops its ref.*forwardRef/;

test.each([
  ['a container with no height', pinned(), NO_HEIGHT],
  ['a percentage of a parent with no height', <div>{pinned({ height: '100%' })}</div>, NO_HEIGHT],
  [
    'no height, so that margins conflict',
    <AutoLayout constraints="HV:|-[a]-|">{named('a')}</AutoLayout>,
    NO_HEIGHT,
  ],
  ['no height and no bottom', <AutoLayout constraints="HV:|-[a]">{named('a')}</AutoLayout>, NO_HEIGHT],
  [
    'a fitted layout with no bottom',
    fitted(['H:|[a,b]|', 'V:|-[a]-[b]'], named('a', 'b')),
    /pinned to its bottom.*V:\[b\]-\|/,
  ],
  [
    'a fitted layout with no trailing edge',
    <AutoLayout fit="both" constraints={['H:|[a]', 'V:|[a]|']}>
      {named('a')}
    </AutoLayout>,
    /pinned to its trailing edge.*H:\[a\]-\|/,
  ],
  [
    'a component that drops its ref',
    fitted(
      'HV:|[a]|',
      <View name="a" as={Dropping}>
        a
      </View>,
    ),
    DROPPED,
  ],
  [
    'a dropped ref inside another view',
    fitted(
      ['HV:|[card]|', 'HV:|[a]|'],
      <View name="card">
        <View name="a" as={Dropping}>
          a
        </View>
      </View>,
    ),
    DROPPED,
  ],
  ["a hook's dropped ref", <Hooked render={(a) => <Dropping {...a.props}>a</Dropping>} />, DROPPED],
  [
    "an only view's dropped ref",
    <Hooked isAlone render={(a) => <Dropping {...a.props}>a</Dropping>} />,
    DROPPED,
  ],
  [
    'a name that is misspelt once',
    fitted(['H:|[titel]|', 'V:|[title]|'], named('title')),
    /"titel".*Did you mean "title"/,
  ],
  ['a name that is always misspelt', fitted('HV:|[titel]|', named('title')), /"titel".*Did you mean "title"/],
  [
    'a name that is misspelt in a function',
    fitted(['HV:|[title]|', ({ Title }) => Title.height.atLeast(40)], named('title')),
    /"Title".*Did you mean "title"/,
  ],
])('%s draws one warning, with the cause and the way out', async (_, page, warning) => {
  expect(await warningsOf(page)).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ['a container with a height', pinned({ height: 100 })],
  ['a container that is folded to nothing', pinned({ height: 0 })],
  [
    'a container in a folded panel',
    <div style={{ height: 0, overflow: 'hidden' }}>{pinned({ height: '100%' })}</div>,
  ],
  ['a container that is not rendered', <div hidden>{pinned()}</div>],
  [
    'an overlay',
    <AutoLayout style={{ position: 'absolute' }} constraints="HV:|[a]">
      {named('a')}
    </AutoLayout>,
  ],
  [
    'a component that renders nothing',
    fitted(['HV:|[b]|', 'HV:|[a]|'], [named('b'), <View key="a" name="a" as={Nothing} />]),
  ],
  ['a hook whose view is left out', <Hooked render={() => <hr />} />],
  ['an absent view with a name like another', fitted(['HV:|[label]|', 'HV:|[labels]|'], named('label'))],
  ['an absent view of a numbered series', fitted(['HV:|[row1]|', 'V:[row1][row2]'], named('row1'))],
])('%s draws none', async (_, page) => {
  expect(await warningsOf(page)).toEqual([]);
});
