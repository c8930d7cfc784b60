import { AutoLayout, StackView, View } from '@mortise/react';
import { CollectionView, listLayout } from '@mortise/react/collection';
import { act, render } from '@testing-library/react';
import { StrictMode, Suspense, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { byId, frames } from '../support/page.js';
import { range, scrollTo, top } from './harness.js';

const items = range(500);
const never = new Promise(() => {});
const bar = <div style={{ height: 50, flex: 'none' }} />;

const inView = (list) => (
  <AutoLayout style={{ height: 400 }} constraints={['H:|[view]|', 'V:|[view]-50-|']}>
    <View name="view">{list}</View>
  </AutoLayout>
);

const HOSTS = {
  'a view that it covers': (list) => inView(list({ position: 'absolute', inset: 0 })),
  'a view whose height it takes': (list) => inView(list({ height: '100%' })),
  'a stack': (list) => (
    <StackView axis="vertical" style={{ height: 400 }}>
      {list()}
      {bar}
    </StackView>
  ),
  'a stack that the solver draws': (list) => (
    <AutoLayout style={{ height: 400 }} constraints="HV:|[column]|">
      <StackView name="column" axis="vertical">
        {list()}
        {bar}
      </StackView>
    </AutoLayout>
  ),
};

function Loading({ isLoading }) {
  if (isLoading) throw never;
  return null;
}

function List({ data, view, ...props }) {
  const [isLoaded, setLoaded] = useState(data === undefined);
  useEffect(() => void data?.then(() => setLoaded(true)), [data]);
  if (!isLoaded) return <p>Loading</p>;
  return (
    <CollectionView
      id="root"
      ref={view}
      items={items}
      getKey={(item) => item}
      layout={listLayout()}
      renderItem={(item) => <div id={`c${item}`} style={{ height: 70 }} />}
      {...props}
    />
  );
}

describe.each(Object.keys(HOSTS))('a collection in %s', (host) => {
  const page = (props, isLoading) => (
    <StrictMode>
      <Suspense>
        {HOSTS[host]((style) => (
          <List style={style} {...props} />
        ))}
        <Loading isLoading={isLoading} />
      </Suspense>
    </StrictMode>
  );

  async function suspend(rerender, props) {
    for (const isLoading of [true, false]) {
      rerender(page(props, isLoading));
      await frames(3);
    }
  }

  test('starts at its end, and is there again after Suspense has hidden it', async () => {
    const { rerender } = render(page({ stickToEnd: true }));
    await frames();
    expect([byId('root').clientHeight, top(499)]).toEqual([350, 280]);
    await suspend(rerender, { stickToEnd: true });
    expect(top(499)).toBe(280);
  });

  test('is restored, and keeps its place while Suspense hides it', async () => {
    const props = { initialScrollState: { key: 100, offset: 10 } };
    const { rerender } = render(page(props));
    await frames();
    expect(top(100)).toBe(-10);
    await scrollTo(byId('root').scrollTop + 20);
    await suspend(rerender, props);
    expect(top(100)).toBe(-30);
  });

  test('is restored when it comes later than its host', async () => {
    const { promise: data, resolve } = Promise.withResolvers();
    render(
      HOSTS[host]((style) => (
        <List style={style} data={data} initialScrollState={{ key: 100, offset: 10 }} />
      )),
    );
    await frames();
    await act(async () => resolve());
    await frames();
    expect([byId('root').clientHeight, top(100)]).toEqual([350, -10]);
  });

  test('goes where an effect sends it as it mounts', async () => {
    function Jumping({ style }) {
      const view = useRef(null);
      useLayoutEffect(() => view.current.scrollToItem(200), []);
      return <List view={view} style={style} />;
    }
    render(HOSTS[host]((style) => <Jumping style={style} />));
    await frames();
    expect(top(200)).toBe(0);
  });
});
