import type { Size } from '@mortise/core';
import { windowOf } from './ancestry.js';
import { readBoxModel, readLength, type BoxModel } from './box-model.js';
import { hasLayout } from './sheet.js';

export interface Baselines {
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
}

interface FontMetrics {
  readonly ascent: number;
  readonly descent: number;
}

export const NO_BASELINES: Baselines = { firstBaseline: undefined, lastBaseline: undefined };

const FIELDS = 'input:not([type=checkbox],[type=radio],[type=range],[type=color]),select,textarea';

const contexts = new WeakMap<Document, CanvasRenderingContext2D | null>();

function readFont(element: Element, window: Window): FontMetrics | undefined {
  const { document } = window;
  // jsdom logs an error when it is asked for a canvas.
  if (!hasLayout(element)) return undefined;
  if (!contexts.has(document)) contexts.set(document, document.createElement('canvas').getContext('2d'));
  const context = contexts.get(document);
  if (!context) return undefined;
  const { fontStyle, fontWeight, fontSize, fontFamily } = window.getComputedStyle(element);
  // Browsers round a font's metrics to device pixels, so it is measured at that scale.
  const scale = window.devicePixelRatio;
  context.font = `${fontStyle} ${fontWeight} ${parseFloat(fontSize) * scale}px ${fontFamily}`;
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText('x');
  return { ascent: fontBoundingBoxAscent / scale, descent: fontBoundingBoxDescent / scale };
}

/** As in flexbox, what is out of flow, such as a floating label, gives no baseline. */
function isInFlow(inner: Element, element: Element, window: Window): boolean {
  for (let at: Element | null = inner; at !== null && at !== element; at = at.parentElement)
    if (/absolute|fixed/.test(window.getComputedStyle(at).position)) return false;
  return true;
}

/** The client `y` of the first or last baseline of the text that shows inside `bounds`. */
function findBaseline(element: Element, window: Window, bounds: DOMRect, last: boolean): number | undefined {
  const walker = window.document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = window.document.createRange();
  for (
    let text = last ? walker.lastChild() : walker.nextNode();
    text !== null;
    text = last ? walker.previousNode() : walker.nextNode()
  ) {
    if (text.parentElement === null || !text.nodeValue?.trim()) continue;
    if (!isInFlow(text.parentElement, element, window)) continue;
    range.selectNodeContents(text);
    const lines = [...range.getClientRects()].filter(
      ({ top, height }) => height > 0 && top + height / 2 <= bounds.bottom,
    );
    const line = lines.at(last ? -1 : 0);
    const font = line && readFont(text.parentElement, window);
    if (line && font) return line.top + (line.height * font.ascent) / (font.ascent + font.descent);
  }
  return undefined;
}

/** For text that a range cannot reach: lines of the element's own font that fill its content box. */
function estimateBaselines(element: Element, window: Window, box: BoxModel, height: number): Baselines {
  const font = readFont(element, window);
  if (font === undefined) return NO_BASELINES;
  const content = height - box.edges.height;
  const oneLine = element.localName === 'input' || element.localName === 'select';
  const line = oneLine
    ? content
    : (readLength(window.getComputedStyle(element).lineHeight) ?? font.ascent + font.descent);
  const scale = window.devicePixelRatio;
  const leading = Math.floor(((line - font.ascent - font.descent) / 2) * scale) / scale;
  const firstBaseline = box.border.top + box.padding.top + leading + font.ascent;
  return { firstBaseline, lastBaseline: firstBaseline + Math.max(0, content - line) };
}

/** The client `y` of a line that has no text: a field's own baseline, or the bottom of anything else. */
function controlBaseline(element: Element, window: Window, scale: number): number {
  const { top, height } = element.getBoundingClientRect();
  const box = readBoxModel(window.getComputedStyle(element));
  const own = element.matches(FIELDS)
    ? estimateBaselines(element, window, box, height / scale).firstBaseline
    : undefined;
  // Firefox draws a checkbox with an edge of 1 px that no style shows, and sits the text above it.
  const edge = element.matches('[type=checkbox],[type=radio]') && 'mozInnerScreenX' in window ? 1 : 0;
  return top + (own === undefined ? height - edge * scale : own * scale);
}

/** The baselines of an element's text, from its top, while it is laid out at `size`. */
export function readBaselines(element: Element, box: BoxModel, size: Size): Baselines {
  const window = windowOf(element);
  if (element.matches(FIELDS)) {
    return estimateBaselines(element, window, box, size.height);
  }
  const inner = [...element.querySelectorAll('input,select,textarea,img,svg,canvas,video')].find((control) =>
    isInFlow(control, element, window),
  );
  if (inner === undefined && !element.textContent?.trim()) return NO_BASELINES;
  const bounds = element.getBoundingClientRect();
  const scale = bounds.height / size.height;
  // Client rectangles say nothing useful under a rotation, or a scale that starts from zero.
  if (!(scale > 0.05 && Math.abs(bounds.width / size.width / scale - 1) < 0.02))
    return estimateBaselines(element, window, box, size.height);
  const [firstBaseline, lastBaseline] = [false, true].map((last) => {
    const y =
      findBaseline(element, window, bounds, last) ??
      (inner ? controlBaseline(inner, window, scale) : undefined);
    return y === undefined ? undefined : Math.round(((y - bounds.top) / scale) * 64) / 64;
  });
  return { firstBaseline, lastBaseline };
}
