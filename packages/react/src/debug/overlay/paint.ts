import type { Frame } from '@mortise/core';
import type { Mark, Tone } from './scene.js';
import { intersection } from './screen.js';

/** For a light page, which is also dark enough behind a label's white text, and for a dark page. */
const COLOURS: Record<Tone, [onLight: string, onDark: string]> = {
  plain: ['#1672ce', '#5aa9f7'],
  guide: ['#0b7d6e', '#3fd0b9'],
  selected: ['#a21caf', '#e58af0'],
  ambiguous: ['#a85a00', '#f0b45a'],
  conflict: ['#d3221b', '#ff7a70'],
  off: ['#6b6f7a', '#9a9ea9'],
};
const LABEL = { height: 15, letter: 6.1, padding: 4, longest: 32, mostNudges: 3 };

export function createSvg(
  document: Document,
  tag: string,
  attributes: Record<string, string | number>,
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

function paintMark(document: Document, { kind, name, path, tone, dashed, strong }: Mark): SVGElement {
  const colour = `light-dark(${COLOURS[tone].join()})`;
  return createSvg(document, 'path', {
    'data-kind': kind,
    'data-name': name,
    'data-tone': tone,
    d: path,
    stroke: colour,
    'stroke-width': strong ? 2.5 : tone === 'plain' || tone === 'guide' ? 1 : 1.5,
    'stroke-dasharray': dashed ? '4 3' : 'none',
    fill: strong && kind !== 'constraint' ? colour : 'none',
    'fill-opacity': 0.1,
  });
}

/** A frame's label sits on its corner and a strut's on its middle. Each steps clear of those before. */
function paintLabel(document: Document, { kind, label, clip, tone }: Mark, taken: Frame[]): SVGElement[] {
  if (label === undefined) return [];
  const letters = [...label.text];
  const text = letters.length > LABEL.longest ? `${letters.slice(0, LABEL.longest).join('')}…` : label.text;
  const { height, padding } = LABEL;
  const width = text.length * LABEL.letter + 2 * padding;
  const [left, top] = kind === 'constraint' ? [width / 2, height / 2] : [0, height];
  const box = {
    x: Math.max(clip.x, Math.min(label.x - left, clip.x + clip.width - width)),
    y: Math.max(clip.y, Math.min(label.y - top, clip.y + clip.height - height)),
    width,
    height,
  };
  const overlaps = (other: Frame): boolean => {
    const shared = intersection(box, other);
    return shared.width > 0 && shared.height > 0;
  };
  for (let i = 0; i < LABEL.mostNudges && taken.some(overlaps); i++) box.y += height + 1;
  taken.push(box);
  const words = createSvg(document, 'text', { x: box.x + padding, y: box.y + 11, fill: '#fff' });
  words.textContent = text;
  return [createSvg(document, 'rect', { ...box, rx: 3, fill: COLOURS[tone][0] }), words];
}

/** The SVG for a scene: one clipped viewport for each scroller, and the labels on top. */
export function paint(document: Document, marks: readonly Mark[]): DocumentFragment {
  const drawing = document.createDocumentFragment();
  const viewports = new Map<string, SVGElement>();
  for (const mark of marks) {
    const { x, y, width, height } = mark.clip;
    const viewBox = `${x} ${y} ${width} ${height}`;
    const viewport =
      viewports.get(viewBox) ??
      drawing.appendChild(createSvg(document, 'svg', { x, y, width, height, viewBox }));
    viewports.set(viewBox, viewport);
    viewport.append(paintMark(document, mark));
  }
  const taken: Frame[] = [];
  for (const mark of marks) drawing.append(...paintLabel(document, mark, taken));
  return drawing;
}
