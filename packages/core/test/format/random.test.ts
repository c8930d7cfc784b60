import { VisualFormatError } from '@mortise/core';
import { expect, test } from 'vitest';
import { seeded, seeds } from '../support/random.js';
import { layoutOfNames } from './formats.js';
import { babble, mutate } from './mutate.js';

const PIECES = [
  ...'[]()|-~,.:@%*/+<>= \n\r\t\0abg019eé'.split(''),
  ...[
    'H:',
    'V:',
    'HV:',
    'Z:',
    'C:',
    '->',
    '..',
    '//',
    '>=',
    '[a]',
    '[b]',
    '[g:',
    '[c1..3]',
    '(a)',
    '.top',
    '.margins',
  ],
  ...['root', 'pad', '1e999', '1e11', '__proto__', 'constructor', '\ud83d', '😀', '\u2028', '\ufeff'],
];
const VALID = [
  'H:|-[a(>=80@250,<=90)]-pad-[b(==a)]-(>=10)-|',
  'V:|~(10%)~[g(50):[a]-[h:[b,c]]]->[c1..3(a.width/3-1)]~|\n|[g]| // note',
  'C:a.centerX(b).top(>=root.margins.top+8@high).width(2*b)',
  'Z:|[a]-2-[b,c][g]\nHV:[g:[c1][c2]]',
];

/** Whether the text was accepted. Either way, the layout must still solve. */
function survives(text) {
  const layout = layoutOfNames();
  let accepted = true;
  try {
    layout.addVisualFormat(text, { metrics: { pad: 5 } });
  } catch (error) {
    const label = `${JSON.stringify(text)}: ${error.stack}`;
    expect(error, label).toBeInstanceOf(VisualFormatError);
    expect(error.position >= 0 && error.position <= text.length, label).toBe(true);
    expect(layout.constraints.length + layout.guides.length, label).toBe(0);
    accepted = false;
  }
  layout.solve({ width: 300, height: 200 });
  const sum = layout.views.reduce(
    (total, { frame }) => total + frame.x + frame.y + frame.width + frame.height,
    0,
  );
  expect(Number.isFinite(sum), text).toBe(true);
  return accepted;
}

test.each([
  ['random', (random) => babble(PIECES, random)],
  ['mutated', (random) => mutate(random.pick(VALID), PIECES, random)],
])('%s text ends in a layout or in an error with a position', (_, make) => {
  expect(VALID.every(survives)).toBe(true);
  const outcomes = seeds(1500).map((seed) => survives(make(seeded(seed))));
  expect(new Set(outcomes).size).toBe(2);
});
