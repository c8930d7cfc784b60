import { Layout } from '@mortise/core';
import { expect, test } from 'vitest';

function panes(height) {
  const layout = new Layout();
  const [, purple] = ['red', 'purple'].map((name) => layout.addView(name));
  layout.addVisualFormat(['H:|[red]|', 'H:|[purple]|', 'V:|[red(>=80)][purple]|']);
  layout.add(purple.height.equalTo(height, { priority: 750, id: 'slider' }));
  layout.solve({ width: 320, height: 480 });
  return layout;
}

test('a frame is traced to the constraints that it follows from, and no others', () => {
  const { deciding, lost } = panes(200).explain('purple', 'vertical');
  expect(deciding.map(String)).toEqual([
    'root.bottom == purple.bottom',
    'purple.height == 200 @750 (slider)',
  ]);
  expect(lost).toEqual([]);
});

test('an optional constraint that lost is listed with its error', () => {
  const layout = panes(450);
  expect(String(layout.explain(layout.view('purple'), 'vertical')).split('\n')).toEqual([
    'purple has y 80 and height 400, because:',
    '  red.top == root.top  from V:|[red(>=80)][purple]|',
    '  red.height >= 80  from V:|[red(>=80)][purple]|',
    '  purple.top == red.bottom  from V:|[red(>=80)][purple]|',
    '  root.bottom == purple.bottom  from V:|[red(>=80)][purple]|',
    'These lost:',
    '  purple.height == 450 @750 (slider), by 50',
  ]);
});

test('intrinsic sizes decide and lose under their own names', () => {
  const layout = new Layout();
  const label = layout.addView('label', { intrinsicSize: { width: 80, height: 20 } });
  layout.addVisualFormat('|[label]|');
  layout.solve({ width: 50, height: 100 });
  const [{ constraint, error }] = layout.explain(label, 'horizontal').lost;
  expect([constraint.origin, error]).toEqual(['the compression resistance of label', 30]);
  expect(layout.explain(label, 'vertical').deciding.map(({ origin }) => origin)).toEqual([
    'the intrinsic size of label',
  ]);
});

test('a wrong axis or view is refused by name', () => {
  expect(() => panes(0).explain('red', 'x')).toThrow('The axis must be one of horizontal, vertical');
  expect(() => panes(0).explain('purpel', 'vertical')).toThrow('Did you mean "purple"?');
});
