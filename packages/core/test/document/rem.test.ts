import { documentFromFormats, loadLayout, readDocument, saveLayout } from '@mortise/core/document';
import { expect, test } from 'vitest';
import { framesOf } from '../support/frames.js';
import { seeds } from '../support/random.js';
import { outcomeOf, scalableLayout } from '../support/scalable-layout.js';
import { documentWith, marksOf, problemsOf, VERSION_1, VERSION_2 } from './documents.js';

const withConstant = (constant) => documentWith({ constraints: [{ first: 'title.width', constant }] });

test.each([16, 24])('a version 2 file gives its frames where a rem is %i pixels', (rem) => {
  const layout = loadLayout(VERSION_2);
  layout.rootFontSize = rem;
  layout.solve({ width: 400, height: 300 });
  const row = 400 - 2 * rem;
  const more = 3 * rem - 2;
  expect(framesOf(layout, 'row', 'icon', 'title', 'more', 'note')).toEqual([
    [rem, rem, row, 2 * rem],
    [0.25 * rem, 0, 2 * rem, 2 * rem],
    [3.75 * rem, 0, row - 8 - more - 4.5 * rem, 2 * rem],
    [row - 8 - more, 0, more, 2 * rem],
    [4 * rem, 3.5 * rem, row / 2 - rem + 4, 1.5 * rem + 1],
  ]);
});

test('a layout that is saved at one font size and opened at another equals the same in pixels', () => {
  for (const seed of seeds(60)) {
    const original = scalableLayout(seed);
    original.rootFontSize = 11;
    const saved = saveLayout(original);
    const loaded = loadLayout(JSON.stringify(saved));
    loaded.rootFontSize = 20;
    expect(outcomeOf(loaded), `seed ${seed}`).toEqual(outcomeOf(scalableLayout(seed, 20)));
    expect(saveLayout(loaded), `seed ${seed}`).toEqual(saved);
  }
});

test('a saved constant is a length, or its rem and its pixels', () => {
  const constants = ['2rem', ['1rem', 4], ['1rem', 4, '-1rem'], '1e-7rem'].map(
    (constant) => saveLayout(loadLayout(withConstant(constant))).constraints[0].constant,
  );
  expect(constants).toEqual(['2rem', ['1rem', 4], 4, '1e-7rem']);
});

test.each([
  { margins: '1rem' },
  { margins: { top: '1rem' } },
  { root: { stack: { spacing: '1rem' } } },
  { views: { a: { margins: { bottom: '1rem' } } } },
  { views: { a: { spacingAfter: '1rem' } } },
  { metrics: { gap: '1rem' }, constraints: ['|-gap-[title]'] },
  { constraints: ['[title(1e1 REM)]'] },
  { constraints: [{ format: '[title(2*.5rem)]' }] },
  { constraints: [{ format: '[title(w)]', metrics: { w: '1rem' } }] },
  { constraints: [{ first: 'title.width', constant: '1rem' }] },
])('rem makes a document version 2: %j', (keys) => {
  expect(readDocument(documentWith(keys))).toEqual(documentWith({ ...keys, version: 2 }));
  expect(saveLayout(loadLayout(documentWith(keys))).version).toBe(2);
});

test('a document that version 1 can hold stays version 1', () => {
  const lookalike = documentWith({
    version: 2,
    margins: '12px',
    metrics: { rem: 4 },
    views: { a1rem: {} },
    constraints: ['[a1rem(2*rem)] // 2rem', { first: 'a1rem.height', id: '1rem', origin: '[a(1rem)]' }],
  });
  for (const source of [VERSION_1, lookalike])
    expect([readDocument(source).version, saveLayout(loadLayout(source)).version]).toEqual([1, 1]);
});

test('format lines keep their units, which version 1 does not have', () => {
  expect(documentFromFormats('H:|-1.5rem-[a]')).toEqual({
    version: 2,
    views: { a: {} },
    constraints: ['H:|-1.5rem-[a]'],
  });
  const versions = [['[a(8)]'], ['[a(8px)]'], ['[a(w)]', { metrics: { w: '1rem' } }]].map(
    ([text, options]) => documentFromFormats(text, options).version,
  );
  expect(versions).toEqual([1, 2, 2]);
  expect(marksOf('[a]\nH:|-2vw-[a]', documentFromFormats)).toEqual(['vw']);
});

test.each(['-1.5rem', ' -1.50 REM ', '−1.5rem', '-１.５ｒｅｍ', '-1.5\u00a0rem', '-15e-1rem'])(
  '%j is -1.5rem',
  (written) => {
    expect(readDocument(withConstant(written)).constraints[0].constant).toBe('-1.5rem');
  },
);

test.each([
  [withConstant('2em'), /^constraints\[0\].constant: .* The unit "em" is unknown. Use px or rem.$/],
  [withConstant(['1rem', '50%']), /^constraints\[0\].constant\[1\]: .* The unit "%" is unknown/],
  [withConstant('1,5rem'), /A comma may mark decimals/],
  [withConstant('1e999rem'), /expected a length between -1e8rem and 1e8rem, found "1e999rem"/],
  [withConstant(['1e8rem', '1e8rem']), /^constraints\[0\]: .*up to 1e8rem/],
  [documentWith({ metrics: { gap: '2vw' } }), /^metrics.gap: .* The unit "vw" is unknown/],
  [documentWith({ margins: { top: '1pt' } }), /^margins.top: .* The unit "pt" is unknown/],
  [documentWith({ views: { a: { intrinsicSize: { width: '2rem' } } } }), /width: .* cannot be in rem/],
  [
    documentWith({ constraints: [{ first: 'title.width', multiplier: '2rem' }] }),
    /multiplier: .* cannot be in rem/,
  ],
  [
    documentWith({ constraints: [{ first: 'title.width', priority: '2rem' }] }),
    /priority: .* cannot be in rem/,
  ],
])('a bad length is refused with its cause: %#', (document, message) => {
  expect(problemsOf(document)).toEqual([expect.stringMatching(message)]);
});

test('a format cannot add up to more rem than a file can hold', () => {
  expect(problemsOf(documentWith({ constraints: ['[title(1e8rem*2)]'] }))).toEqual([
    expect.stringContaining('up to 1e8rem'),
  ]);
});
