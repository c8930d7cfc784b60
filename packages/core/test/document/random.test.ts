import { DocumentError, documentFromFormats, loadLayout, saveLayout } from '@mortise/core/document';
import { expect, test } from 'vitest';
import { babble, mutate } from '../format/mutate.js';
import { seeded, seeds } from '../support/random.js';
import { VERSION_1 } from './documents.js';

const PIECES = [
  ...'{}[]:,"\\\n\r\0 -1e.|~()'.split(''),
  '/*',
  '//',
  'null',
  'true',
  '1e999',
  '"__proto__"',
  '"views"',
  '"root"',
  '\\u12',
  '\ud83d',
  '\ufeff',
];
const VALUES = [
  null,
  true,
  -1,
  0,
  0.5,
  1e13,
  '',
  '7',
  'root',
  'bar',
  'body',
  'panes',
  'bar.top',
  'body.margins.top',
  '[bar',
  'Z:[body]',
  'constructor',
  [],
  [[]],
  [null],
  ['bar'],
  {},
  { anchor: 3 },
  { stack: {} },
];

/** The fixture with a few values replaced, removed or moved to another key. */
function reshape({ int, pick, chance }) {
  const top = JSON.parse(VERSION_1);
  const slots = [];
  const gather = (holder) => {
    for (const [key, value] of Object.entries(holder)) {
      slots.push([holder, key]);
      if (typeof value === 'object') gather(value);
    }
  };
  gather(top);
  for (let edits = int(1, 3); edits > 0; edits--) {
    const [holder, key] = pick(slots);
    const [other, otherKey] = pick(slots);
    holder[chance(0.15) ? otherKey : key] = structuredClone(
      pick([pick(VALUES), pick(VALUES), other[otherKey], undefined]),
    );
  }
  return JSON.stringify(top, null, 1);
}

function corrupt({ int, pick }) {
  const bytes = Buffer.from(VERSION_1, pick(['utf8', 'utf16le']));
  bytes[pick([int(0, 3), int(0, bytes.length - 1)])] = pick([int(0, 255), 0x20, 0]);
  return bytes.subarray(0, pick([bytes.length, bytes.length, int(0, 5)]));
}

function survives(source, read) {
  let layout;
  try {
    layout = read(source);
  } catch (error) {
    const label = `${source}\n${error.stack}`;
    expect(error, label).toBeInstanceOf(DocumentError);
    const misplaced = error.problems.filter(
      ({ position, end, line }) => !(position >= 0 && position <= end && end <= source.length && line >= 1),
    );
    expect(misplaced, label).toEqual([]);
    return false;
  }
  layout.solve({ width: 300, height: 200 });
  expect(loadLayout(saveLayout(layout)).constraints.map(String)).toEqual(layout.constraints.map(String));
  return true;
}

const FORMATS = 'V:|~[g:[a(50%)]-[b1..3]]~| // note\n|[g]|\nC:c.top(a.bottom+8)\nZ:[g][c]';

test.each([
  ['random text', (random) => aloneOrInside(random, babble(PIECES, random))],
  ['mutated text', (random) => mutate(VERSION_1, PIECES, random)],
  ['JSON of the wrong shape', reshape],
  ['corrupt bytes', corrupt],
  [
    'mutated format lines',
    (random) => mutate(FORMATS, PIECES, random),
    (text) => loadLayout(documentFromFormats(text)),
  ],
])('%s ends in a layout or in an error with positions', (_, make, read = loadLayout) => {
  const outcomes = seeds(400).map((seed) => survives(make(seeded(seed)), read));
  expect(new Set(outcomes).size).toBe(2);
});

/** The text alone, or as the inside of an otherwise valid document. */
function aloneOrInside({ pick }, text) {
  return pick([text, `{"version":1,"views":{},"constraints":[${text}]}`]);
}
