import type { Baseline } from '../model/baselines.js';
import type { Box } from '../model/box.js';
import { isView } from '../model/tree.js';
import type { View } from '../model/view.js';
import { naturalSize } from './natural-size.js';

/** The arranged view whose baseline a stack shows as its own. */
export function baselineDelegate(box: Box, baseline: Baseline): View | undefined {
  const stack = isView(box) ? box.stack : undefined;
  if (stack === undefined) return undefined;
  const shown = stack.arranged.filter((view) => !view.hidden);
  if (stack.axis === 'vertical') return shown.at(baseline === 'firstBaseline' ? 0 : -1);
  const heights = shown.map((view) => naturalSize(view, 'vertical'));
  return shown[heights.indexOf(heights.reduce((a, b) => Math.max(a, b), 0))];
}
