import { SHOWN, stretch } from '../dom/page/css.js';
import { cssLength } from '../dom/page/css-length.js';
import { RANKS, UNRANKED } from '../dom/page/flex-weights.js';
import { CELL } from '../dom/tree/served.js';
import { COUNTED, nthChild, printRule } from './print-rule.js';
import { idOf, makeSheet, selectorOf, type Sheet } from './sheet.js';
import {
  arrangedChildren,
  isShown,
  sketchChild,
  sketchStack,
  type Sketch,
  type StackSketch,
} from './sketch.js';
import { addSketch } from './sketch-key.js';
import { Structures, type Key } from './structures.js';
import { boxStyles, viewStyles } from './stack-styles.js';

const IMAGES = ':is(img,video,canvas,svg)';
const sheets = /* @__PURE__ */ new Structures<Sheet>();

/** Margins on its views, as those add to the page's padding, where ours would replace it or lose. */
function insetRules(self: string, { style, insets, views }: StackSketch): string {
  if (insets === undefined) return '';
  const block = [insets.top, insets.bottom].map(cssLength);
  const inline = [insets.leading, insets.trailing].map(cssLength);
  if (style.distribution === 'fillEqually' || !views.some(isShown))
    return `${self}{box-sizing:border-box;padding-block:${block.join(' ')}!important;padding-inline:${inline.join(' ')}!important}`;
  const [along, across, [start, end], sides] =
    style.axis === 'vertical' ? ['block', 'inline', block, inline] : ['inline', 'block', inline, block];
  const last = views.findLastIndex(isShown);
  return [
    `${self}>*{margin-${across}:${sides.join(' ')}!important}`,
    `${self}>${nthChild(views, views.findIndex(isShown))}{margin-${along}-start:${start}!important}`,
    `${self}>:nth-last-child(${views.length - last} of ${COUNTED}){margin-${along}-end:${end}!important}`,
  ].join('');
}

/** What the elements that the user's components render say of themselves, which beats a guess. */
function hintRules(self: string, { style: { axis, distribution } }: StackSketch): string {
  const hint = (word: string): string => `[${CELL}~=${word}]`;
  const [grows, yields, spacer] = [`grows-${axis}`, `yields-${axis}`, 'spacer'].map(hint);
  // The repeats outweigh a rule that picks a child by its position.
  const firm = self.repeat(3);
  const only = (which: string, property: string, others: number): string =>
    `${firm}:has(>${which})>:where(:not(${which})){${property}:${others}}`;
  const hidden = `${self}>${hint('hidden')}{display:none!important}`;
  if (distribution !== 'fill') return hidden;
  return [
    hidden,
    `${firm}>:is(${IMAGES},${hint(`hugs-${axis}`)}){flex-grow:0}`,
    `${firm}>:is(${IMAGES},${hint(`resists-${axis}`)}){flex-shrink:${UNRANKED}}`,
    only(grows, 'flex-grow', 0),
    only(yields, 'flex-shrink', UNRANKED),
    `${firm}>:where(:nth-child(1 of ${grows})){flex-grow:${RANKS[0]}}`,
    `${firm}>:where(:nth-child(1 of ${yields})){flex-shrink:${RANKS[0]};min-${axis === 'vertical' ? 'height' : 'width'}:0}`,
    only(spacer, 'flex-grow', 0),
    `${firm}>${spacer}{flex-grow:${RANKS[0]}}`,
  ].join('');
}

function rulesOf(self: string, { stack, traits }: Sketch, fitsWidth: boolean): string {
  if (stack === undefined) return '';
  const { axis, alignment, distribution } = stack.style;
  const { display, ...box } = boxStyles(stack);
  const limits =
    axis === 'vertical' ? (alignment === 'fill' ? ['min-width', 'max-width'] : ['max-width']) : [];
  if (axis === 'horizontal' && distribution === 'fillEqually') limits.push('min-width', 'max-width');
  const scrolls = traits[axis === 'vertical' ? 'height' : 'width'].scrolls;
  const styles = viewStyles(stack, scrolls).map(({ 'flex-shrink': shrink, ...rest }) =>
    shrink === undefined || shrink === `${UNRANKED}` ? rest : { ...rest, 'flex-shrink': shrink },
  );
  // Inside :where(), all of this loses to the rules of a layout that the stack is a view of.
  const own = `:where(${self})`;
  return [
    `${own}${SHOWN}{display:${display}}${own}${SHOWN}:where(span,a,label,button){display:inline-${display}}`,
    printRule(own, { position: 'relative', ...box, ...(fitsWidth && { width: 'fit-content' }) }),
    `${own}>:where(:not(dialog,[popover])){position:relative;margin:0!important;flex-shrink:${UNRANKED}`,
    ...limits.map((property) => `;${stretch(property)}`),
    '}',
    limits.length > 0
      ? `${own}>:where(${IMAGES}){${limits.map((each) => stretch(each, false)).join(';')}}`
      : '',
    ...styles.map((each, i) => printRule(`${self}>${nthChild(stack.views, i)}`, each)),
    insetRules(self, stack),
    stack.views.some(({ isOpaque }) => isOpaque) ? hintRules(self, stack) : '',
  ].join('');
}

function addTree(key: Key, sketch: Sketch): Key {
  addSketch(key, sketch);
  key.push(sketch.text);
  for (const view of sketch.stack?.views ?? []) addTree(key, view);
  return key;
}

/** The rules that make a `<StackView>`'s HTML flexbox before any script has run. */
export function stackSheet(props: { readonly fit?: string }, children: unknown): Sheet {
  const sketch = sketchStack(props, arrangedChildren(children).map(sketchChild));
  const fitsWidth = props.fit === 'both';
  return sheets.get(addTree([fitsWidth], sketch), () => {
    // Stacks that differ only in what has no bearing on their rules share them.
    const id = idOf(rulesOf('', sketch, fitsWidth));
    return makeSheet(id, rulesOf(selectorOf(id), sketch, fitsWidth));
  });
}
