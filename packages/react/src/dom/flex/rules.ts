import { SHOWN, stretch } from '../page/css.js';
import { cssLength } from '../page/css-length.js';
import { RANKS, UNRANKED } from '../page/flex-weights.js';
import type { Styles } from '../page/marks.js';
import { SERVED } from '../tree/served.js';
import type { HandleOptions } from '../tree/view-options.js';

export const STACK = 'data-mortise-stack';

const stack = (word?: string): string =>
  `:where([${STACK}${word ? `~=${word}` : ''}]:not([data-mortise-box~=solved],[${SERVED}]))`;
const item = (word: string): string => `:where([data-mortise-item~=${word}])`;

const INLINE = ':where(span,a,label,button)';
const REPLACED = ':where(img,video,canvas,svg)';
const CHILDREN = '>:where(:not([data-mortise-item~=free],dialog,[popover]))';
const VIEWS = `${stack()}${CHILDREN},${item('arranged')}`;
/** The views of a column that do not fill its width. */
const ALIGNED = `${stack('vertical')}:where(:not([${STACK}~=fill]))${CHILDREN}`;

export const FLEX_RULES = [
  `${stack()}${SHOWN}{display:flex}${stack()}${SHOWN}${INLINE}{display:inline-flex}`,
  `${stack('fillEqually')}${SHOWN}{display:grid}${stack('fillEqually')}${SHOWN}${INLINE}{display:inline-grid}`,
  `${stack()}{position:relative;gap:var(--mortise-gap,0)}`,
  `${stack('vertical')}{flex-direction:column}`,
  `${stack('fillEqually')}{grid:minmax(0,1fr)/auto-flow minmax(0,1fr)}`,
  `${stack('fillEqually')}${stack('vertical')}{grid:auto-flow minmax(0,1fr)/100%}`,
  `${stack('equalSpacing')}{justify-content:space-between}`,
  ...['start', 'center', 'end'].map(
    (edge) =>
      `${stack(edge)}{align-items:${edge}}${stack(edge)}${stack('vertical')}${stack('fillEqually')}{place-items:normal ${edge}}`,
  ),
  `${stack('firstBaseline')}{align-items:baseline}${stack('lastBaseline')}{align-items:last baseline}`,
  `${stack('inset')}{box-sizing:border-box;padding-block:var(--mortise-block);padding-inline:var(--mortise-inline)}`,
  `${stack('both')}{width:fit-content}`,
  `[data-mortise-box~=slack]::after{content:"";flex:0 1e9 var(--mortise-pseudo-slack)}`,
  `[data-mortise-box~=slack]${stack('horizontal')}::after{width:var(--mortise-pseudo-slack);min-width:0}`,
  `${VIEWS}{position:relative;margin:0!important;flex-shrink:${UNRANKED}}`,
  `${ALIGNED}{${stretch('max-width')}}${ALIGNED}${REPLACED}{${stretch('max-width', false)}}`,
  ...RANKS.map(
    (weight, i) => `${item(`grow${i}`)}{flex-grow:${weight}}${item(`shrink${i}`)}{flex-shrink:${weight}}`,
  ),
  `${item('loose-width')}{min-width:var(--mortise-least,0)}${item('loose-height')}{min-height:var(--mortise-least,0)}`,
  ...['width', 'height'].map(
    (side) => `${item(`full-${side}`)}{${stretch(`min-${side}`)};${stretch(`max-${side}`)}}`,
  ),
  `${item('full-width')}${REPLACED}{${stretch('min-width', false)};${stretch('max-width', false)}}`,
  `${item('spaced')}{margin-block:var(--mortise-before,0) var(--mortise-after,0)!important;margin-inline:var(--mortise-leading,0) var(--mortise-trailing,0)!important}`,
  `${item('sizeless')}{contain:size}`,
  `${item('hidden')}{display:none!important}${item('through')}{display:contents!important}${item('aside')}{position:absolute}`,
].join('');

export const EDGES: Readonly<Record<string, string | undefined>> = {
  leading: 'start',
  top: 'start',
  trailing: 'end',
  bottom: 'end',
};

/** The attribute and the styles that make an element a stack. A component renders them, to be ready early. */
export function describeStack({
  stack: style,
  layout,
  insets,
}: HandleOptions): [words: string, styles: Styles] {
  if (style === undefined) return ['', {}];
  const { axis, distribution, alignment, spacing } = style;
  const words = [axis, EDGES[alignment] ?? alignment];
  const styles: Record<string, string> = {};
  if (distribution !== 'fill') words.push(distribution);
  if (layout?.fit === 'both') words.push('both');
  if (parseFloat(`${spacing}`) > 0) styles['--mortise-gap'] = cssLength(spacing);
  if (insets) {
    words.push('inset');
    styles['--mortise-block'] = [insets.top, insets.bottom].map(cssLength).join(' ');
    styles['--mortise-inline'] = [insets.leading, insets.trailing].map(cssLength).join(' ');
  }
  return [words.join(' '), styles];
}
