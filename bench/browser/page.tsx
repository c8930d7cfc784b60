import { StackView } from '@mortise/react';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { median } from '../report.js';

export interface Timing {
  readonly mount: number;
  readonly resize: number;
  /** The page's height, which every way of laying it out must agree on. */
  readonly height: number;
}

const GAP = 4;
const WORDS =
  'Constraints keep their promises when the window changes size and the text has to wrap again'.split(' ');
const text = (i: number): string => `${i} ${WORDS.slice(0, 2 + ((i * 7) % 15)).join(' ')}`;
const lines = (count: number): ReactNode[] =>
  Array.from({ length: count }, (_, i) => <div key={i}>{text(i)}</div>);

/** The least that any script must do: set the widths, read the heights, set the frames. */
function ByHand({ children }: { children: ReactNode }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const root = ref.current;
    if (root?.parentElement == null) return;
    const views = [...root.children] as HTMLElement[];
    let placedAt = NaN;
    const place = (): void => {
      for (const { style } of views) style.position = 'absolute';
      const width = root.clientWidth;
      if (width === placedAt) return;
      placedAt = width;
      for (const { style } of views) Object.assign(style, { width: `${width}px`, height: '' });
      let top = 0;
      views
        .map((view) => view.offsetHeight)
        .forEach((height, i) => {
          Object.assign(views[i].style, { left: '0px', top: `${top}px`, height: `${height}px` });
          top += height + GAP;
        });
      root.style.height = `${top - GAP}px`;
    };
    place();
    const observer = new ResizeObserver(place);
    observer.observe(root.closest('#app') ?? root);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={ref} style={{ position: 'relative' }}>
      {children}
    </div>
  );
}

const row = (i: number): ReactNode[] => [
  <div key="icon" style={{ width: 24, height: 24, minWidth: 24, maxWidth: 24 }} />,
  <div key="text">{text(i)}</div>,
];
const rows = (render: (i: number) => ReactNode): ReactNode[] =>
  Array.from({ length: 200 }, (_, i) => render(i));

const PAGES: Readonly<Record<string, () => ReactNode>> = {
  'texts in Mortise': () => (
    <StackView axis="vertical" spacing={GAP}>
      {lines(1000)}
    </StackView>
  ),
  'texts in flexbox': () => (
    <div style={{ display: 'flex', flexDirection: 'column', gap: GAP }}>{lines(1000)}</div>
  ),
  'texts by hand': () => <ByHand>{lines(1000)}</ByHand>,
  'rows in Mortise': () =>
    rows((i) => (
      <StackView key={i} alignment="center" spacing={8}>
        {row(i)}
      </StackView>
    )),
  'rows in flexbox': () =>
    rows((i) => (
      <div key={i} style={{ display: 'flex', alignItems: 'center', gap: 8 }}>
        {row(i)}
      </div>
    )),
};

/** The time from a change at the start of a frame until that frame is laid out and painted. */
function timeFrame(change: () => void): Promise<number> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => {
      const start = performance.now();
      change();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (): void => resolve(performance.now() - start);
      port2.postMessage(null);
    });
  });
}

async function time(name: string): Promise<Timing> {
  const app = document.getElementById('app') as HTMLElement;
  app.style.cssText = 'width: 400px; height: 700px; overflow: hidden';
  const root = createRoot(app);
  const mount = await timeFrame(() => flushSync(() => root.render(<div>{PAGES[name]()}</div>)));
  const height = app.scrollHeight;
  const resizes: number[] = [];
  for (let step = 1; step <= 9; step++)
    resizes.push(await timeFrame(() => (app.style.width = `${400 + step * 10}px`)));
  root.unmount();
  await timeFrame(() => undefined);
  return { mount, resize: median(resizes), height };
}

Object.assign(window, { time });
