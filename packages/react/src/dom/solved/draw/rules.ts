import { SHOWN } from '../../page/css.js';

const item = (word: string): string => `[data-mortise-item~=${word}]`;
const box = (word: string): string => `[data-mortise-box~=${word}]`;

const SIZES = ['width', 'min-width', 'max-width', 'height', 'min-height', 'max-height'];

/**
 * Of the two sides, a browser heeds the one that its container starts at, and so follows `direction`.
 * Firefox gets that wrong when an absolute element moves, so those name their side.
 */
const INSET = 'inset:var(--mortise-top,0) var(--mortise-start,0) auto!important';

/**
 * How solved views are drawn. Sizes lose to the user's rules, which can therefore still be read,
 * and whose changes still show. Where a view lies is the solver's alone, so that is important.
 */
export const SOLVED_RULES = [
  ...SIZES.map((size) => `${item(size)}{${size}:var(--mortise-${size})}`),
  `${item('natural')}{width:max-content}`,
  `${item('absolute')}{position:absolute!important;margin:0!important}`,
  `${item('cell')}{position:relative!important;margin:0!important}`,
  `${item('placed')}{${INSET}}`,
  `${item('sticky')}{margin:var(--mortise-top,0) var(--mortise-start,0) 0!important}`,
  `${item('from-left')}{right:auto!important}${item('from-right')}{left:auto!important}`,
  `${item('absolute')}{grid-area:auto!important;place-self:auto!important}`,
  `${item('row')}{grid-area:var(--mortise-row,1)/1/span 1/2!important}`,
  `${item('sticky')}{grid-row-end:-1!important}`,
  `${item('cell')},${item('sticky')}{place-self:start!important}`,
  `${box('holder')}{position:relative}`,
  `${box('grid')}${SHOWN}{display:grid}`,
  `${box('inline')}${SHOWN}{display:inline-grid}`,
  `${box('grid')}{grid:var(--mortise-rows,none)/var(--mortise-column,minmax(0,1fr))!important;grid-auto-rows:var(--mortise-auto-rows,0)!important;grid-auto-columns:0!important;gap:0!important;place-content:start!important}`,
  `${box('contained')}{contain:size!important;contain-intrinsic-size:var(--mortise-content)!important}`,
  `${box('shrinks')}{width:fit-content!important}`,
  `${box('scrolls')}::after{content:"";position:absolute;top:0;inset-inline-start:0;width:var(--mortise-pseudo-width);height:var(--mortise-pseudo-height);visibility:hidden}`,
].join('');
