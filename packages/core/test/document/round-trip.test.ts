import { Layout } from '@mortise/core';
import { loadLayout, saveLayout } from '@mortise/core/document';
import { expect, test } from 'vitest';
import { expectSameFrames } from '../support/expectations.js';
import { seeded, seeds } from '../support/random.js';
import { randomLayout } from './random-layout.js';

function contentsOf(layout) {
  const terms = (side) =>
    side.map(({ item, attribute, multiplier }) => [item.name, item.constructor.name, attribute, multiplier]);
  return {
    direction: layout.direction,
    views: [layout.root, ...layout.views].map(({ name, parent, settings, stack }) => [
      name,
      parent?.name,
      settings,
      stack && { ...stack, arranged: stack.arranged.map((view) => view.name) },
    ]),
    guides: layout.guides.map(({ name, parent }) => [name, parent.name]),
    constraints: layout.constraints.map((each) => [
      each.id,
      terms(each.first),
      each.relation,
      terms(each.second),
      each.constant + 0,
      each.priority,
      each.active,
      each.origin,
    ]),
  };
}

test('any layout comes back through JSON with the same contents, frames and conflicts', () => {
  for (const seed of seeds(250)) {
    const layout = randomLayout(seeded(seed));
    const saved = saveLayout(layout);
    const loaded = loadLayout(JSON.stringify(saved));
    expect(contentsOf(loaded), `seed ${seed}`).toEqual(contentsOf(layout));
    expect(saveLayout(loaded), `seed ${seed}`).toEqual(saved);
    for (const size of [{ width: 300, height: 200 }, { width: 40 }]) {
      layout.solve(size);
      loaded.solve(size);
      expectSameFrames(loaded, layout, `seed ${seed}`);
    }
  }
});

test('defaults are left out, and a format is saved as its equations', () => {
  const layout = new Layout({ margins: 12 });
  layout.addView('title', { hugging: { horizontal: 251 } });
  layout.addVisualFormat('|-[title(<=50%@high)]');
  const origin = '|-[title(<=50%@high)]';
  expect(saveLayout(layout)).toStrictEqual({
    version: 1,
    margins: 12,
    views: { title: { hugging: { horizontal: 251 } } },
    constraints: [
      { first: 'title.leading', second: 'root.margins.leading', origin },
      { first: 'title.width', relation: '<=', second: 'root.width', multiplier: 0.5, priority: 750, origin },
    ],
  });
});

test("a constraint that was added before a view still wins against that view's required size", () => {
  const layout = new Layout();
  const a = layout.addView('a');
  layout.add(a.width.equalTo(10));
  const b = layout.addView('b', { intrinsicSize: { width: 50 }, compressionResistance: 1000 });
  layout.root.stack = { distribution: 'fillEqually', arranged: [a, b] };
  const loaded = loadLayout(saveLayout(layout));
  loaded.solve();
  expect(loaded.conflicts.map(({ broken }) => String(broken))).toEqual(['b.width >= 50']);
});

test('what could not be loaded again is not saved', () => {
  const layout = new Layout();
  for (let i = 0; i <= 20_000; i++) layout.addGuide(`g${i}`);
  expect(() => saveLayout(layout)).toThrow('a document holds at most 20000');
  expect(() => saveLayout({})).toThrow('saveLayout needs a Layout');
});

test("a long chain's text is written once, and is still every constraint's origin", () => {
  const layout = new Layout();
  const chain = Array.from({ length: 500 }, (_, i) => `[${layout.addView(`row${i}`).name}]`).join('-');
  layout.addVisualFormat(chain);
  layout.add(layout.view('row0').width.equalTo(1));
  const text = JSON.stringify(saveLayout(layout));
  expect(text.split(chain)).toHaveLength(2);
  expect(contentsOf(loadLayout(text))).toEqual(contentsOf(layout));
});
