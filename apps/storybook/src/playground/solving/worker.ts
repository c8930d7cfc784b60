import type { View } from '@mortise/core';
import { loadLayout } from '@mortise/core/document';
import { messageOf } from '../sketch.js';
import type { PostedJob, Progress, SolvedView } from './job.js';

function report(progress: Progress): void {
  postMessage(progress);
}

function solvedView({ name, frame, children }: View): SolvedView {
  return { name, frame, children: children.filter(({ hidden }) => !hidden).map(solvedView) };
}

addEventListener(
  'message',
  ({ data: { document, direction, width, height, rootFontSize } }: MessageEvent<PostedJob>) => {
    report({ stage: 'started' });
    try {
      const layout = loadLayout(document);
      layout.direction = direction ?? layout.direction;
      layout.rootFontSize = rootFontSize;
      const start = performance.now();
      layout.solve({ width, height });
      report({ stage: 'solved', root: solvedView(layout.root) });
      // A live preview and its inspector would do these too, so they count towards the time.
      layout.conflicts.forEach(String);
      layout.ambiguities();
      report({ stage: 'diagnosed', milliseconds: performance.now() - start });
    } catch (error) {
      report({ stage: 'failed', message: messageOf(error) });
    }
  },
);
