import { windowOf } from '../../dom/index.js';
import type { MountedCell } from '../cells/mounted-cell.js';
import type { Measurement, Scene } from '../data/scene.js';
import { anchorAtCell, type Anchor } from './anchors.js';
import type { Scroller } from './scroller.js';

/** A browser reveals the caret, and not the padding of its field, so a field may end this far out of view. */
const FIELD_PADDING = 24;

/** Where the caret's line ends in the window, if there is a caret in `cell` whose place can be known. */
function caretBottom(cell: HTMLElement): number | undefined {
  const window = windowOf(cell);
  const field = (cell.getRootNode() as Document).activeElement;
  if (!(field instanceof window.HTMLElement) || !cell.contains(field)) return undefined;
  // A text area does not tell where its caret is drawn. Before the last line, the browser has room to reveal it.
  if (field instanceof window.HTMLTextAreaElement)
    return field.value.includes('\n', field.selectionEnd) ? undefined : field.getBoundingClientRect().bottom;
  const { focusNode, focusOffset = 0 } = window.getSelection() ?? {};
  if (!field.isContentEditable || !focusNode) return undefined;
  const caret = window.document.createRange();
  caret.setStart(focusNode, focusOffset);
  // On an empty line a caret has no rectangle.
  if (caret.getClientRects().length === 0) caret.selectNode(focusNode.childNodes[focusOffset] ?? focusNode);
  return caret.getBoundingClientRect().bottom;
}

/** How far to scroll to show a caret that `growth` has pushed out of view. */
function caretOverhang(
  { box, place }: MountedCell,
  growth: number,
  { axis, start, extent }: Scroller,
): number {
  const caret = box !== null && axis === 'vertical' && growth > 0 ? caretBottom(box) : undefined;
  if (caret === undefined || box === null) return 0;
  const overhang = caret - box.getBoundingClientRect().top + place.frame.y - start - extent;
  return overhang > 0 && overhang <= growth + FIELD_PADDING ? Math.ceil(overhang) : 0;
}

/**
 * Holds the start of the focused cell, if it is in view and `news` changes its length: it has been
 * opened, closed or typed in, and is what the reader is looking at.
 */
export function anchorAtFocus(
  cell: MountedCell,
  news: readonly Measurement[],
  scene: Scene,
  scroller: Scroller,
): Anchor | undefined {
  const { start, length, breadth } = scroller.orientation;
  const { frame, range } = cell.place;
  const before = scene.sizes[cell.kind].get(cell.index);
  const after = news.find(({ kind, index }) => kind === cell.kind && index === cell.index)?.size;
  const distance = frame[start] - scroller.start;
  const isInView = distance < scroller.extent && distance + frame[length] > 0;
  if (!before || !after || before[breadth] !== after[breadth] || range || !isInView) return undefined;
  return anchorAtCell(cell, distance - caretOverhang(cell, after[length] - before[length], scroller));
}
