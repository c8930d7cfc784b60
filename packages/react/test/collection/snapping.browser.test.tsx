import { shelfLayout } from '@mortise/react/collection';
import { render } from '@testing-library/react';
import { beforeEach, describe, expect, test } from 'vitest';
import { byId, frames } from '../support/page.js';
import { cell, range, rect, show, until } from './harness.js';

const CSS = `#root { scroll-snap-type: y mandatory } [data-shelf] { scroll-snap-type: x mandatory }
  [role=row] { scroll-snap-align: start }`;
const transition = { duration: 0.1 };
const snapOf = (element) => getComputedStyle(element).scrollSnapType;

beforeEach(() => void render(<style>{CSS}</style>));

describe.each(['instant', 'smooth'])('a scroll to a far item, %s, arrives', (behavior) => {
  test('in a view that snaps', async () => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    const { handle } = show({ items: range(1000), transition });
    handle.scrollToItem(600, { behavior });
    await until(() => cell(600) !== null && snapOf(byId('root')) === 'y mandatory');
    await frames(5);
    expect(rect(600)[1]).toBe(0);
  });

  test('on a shelf that snaps', async () => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    const layout = shelfLayout({ itemSize: { width: 90, height: 100 } });
    const { handle } = show({ items: range(1000), layout, transition });
    handle.scrollToItem(600, { behavior });
    await until(() => cell(600) !== null && snapOf(cell(600).closest('[data-shelf]')) === 'x mandatory');
    await frames(5);
    expect(rect(600)[0]).toBe(0);
  });
});
