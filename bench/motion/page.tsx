import { useConstraint, useLayout, useView, type LayoutHandle } from '@mortise/react';
import { useLayoutAnimation } from '@mortise/react/motion';
import { animate, motion, motionValue, type MotionValue } from 'framer-motion';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const COLUMNS = 10;
const INDICES = Array.from({ length: 200 }, (_, i) => i);
const TRANSITION = { duration: 2.5, ease: 'linear' } as const;
const LOOK = { background: '#dde', border: '1px solid #88a', boxSizing: 'border-box', fontSize: 12 } as const;

let renders = 0;
const driven = motionValue(0);

/** Every cell of a grid both moves and changes size as `grown` goes from 0 to 1. */
function Cell({
  root,
  index,
  grown,
}: {
  root: LayoutHandle;
  index: number;
  grown: number | MotionValue<number>;
}): ReactNode {
  renders++;
  const cell = useView('cell');
  const [column, row] = [index % COLUMNS, Math.floor(index / COLUMNS)];
  useConstraint([
    cell.width
      .minus(40)
      .times(1 / 30)
      .equalTo(grown),
    cell.height.equalTo(cell.width.times(0.4)),
    cell.left.equalTo(root.left.plus(cell.width.times(column))),
    cell.top.equalTo(root.top.plus(cell.height.times(row))),
  ]);
  return (
    <div ref={cell.ref} className="cell" style={LOOK}>
      {index}
    </div>
  );
}

function Constrained({ grown }: { grown: number | MotionValue<number> }): ReactNode {
  const root = useLayout();
  useLayoutAnimation(root, TRANSITION);
  return (
    <div ref={root.ref} style={{ height: 600 }}>
      {INDICES.map((index) => (
        <Cell key={index} root={root} index={index} grown={grown} />
      ))}
    </div>
  );
}

function ProjectedCell({ index, width }: { index: number; width: number }): ReactNode {
  renders++;
  return (
    <motion.div
      layout
      transition={TRANSITION}
      className="cell"
      style={{ ...LOOK, width, height: width * 0.4 }}
    >
      {index}
    </motion.div>
  );
}

function Projected({ grown }: { grown: number }): ReactNode {
  const width = 40 + 30 * grown;
  return (
    <div style={{ display: 'grid', gridTemplateColumns: `repeat(${COLUMNS}, ${width}px)` }}>
      {INDICES.map((index) => (
        <ProjectedCell key={index} index={index} width={width} />
      ))}
    </div>
  );
}

const SCENES = {
  animated: (grown: number) => <Constrained grown={grown} />,
  driven: () => <Constrained grown={driven} />,
  projected: (grown: number) => <Projected grown={grown} />,
};

export type Scene = keyof typeof SCENES;

const root = createRoot(document.getElementById('app') as HTMLElement);
const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

function lastWidth(): number {
  return document.querySelector('.cell:last-child')?.getBoundingClientRect().width ?? 0;
}

async function mount(scene: Scene): Promise<void> {
  driven.jump(0);
  flushSync(() => root.render(null));
  flushSync(() => root.render(SCENES[scene](0)));
  await pause(200);
}

function start(scene: Scene): void {
  if (scene === 'driven') animate(driven, 1, TRANSITION);
  else flushSync(() => root.render(SCENES[scene](1)));
}

/** Counts the frames and the renders of the next second. */
async function record(): Promise<{ frames: number; renders: number }> {
  const [began, before] = [performance.now(), renders];
  let frames = 0;
  for (; performance.now() - began < 1000; frames++) await new Promise(requestAnimationFrame);
  return { frames, renders: renders - before };
}

/** Throws unless the cells were in flight all that time, and then arrive. */
async function verify(): Promise<void> {
  const partWay = lastWidth();
  await pause(TRANSITION.duration * 1000 - 700);
  if (partWay <= 40 || partWay >= 70 || Math.abs(lastWidth() - 70) > 0.5)
    throw new Error(`The cells did not animate from 40 to 70: they were ${partWay}, then ${lastWidth()}.`);
}

const steps = { mount, start, record, verify };

export type Steps = typeof steps;

Object.assign(window, { steps });
