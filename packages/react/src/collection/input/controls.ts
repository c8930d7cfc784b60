/** What a pointer is dragged in, to select text or to set a value. */
export const DRAGGED_IN = `input, textarea, select, audio[controls], video[controls],
  [contenteditable]:not([contenteditable="false"]), [role="combobox"], [role="scrollbar"], [role="searchbox"],
  [role="slider"], [role="spinbutton"], [role="textbox"]`;

/** What a click means something to. */
export const CLICKED_ON = `${DRAGGED_IN}, a[href], button, label, summary, [contenteditable],
  [tabindex]:not([tabindex^="-"]), [role="button"], [role="checkbox"], [role="link"], [role="listbox"],
  [role^="menu"], [role="option"], [role="radio"], [role="switch"], [role="tab"], [role="treeitem"]`;

/** A cell's drag handles, without those of a nested collection. */
export function handlesOf(cell: HTMLElement | null): Element[] {
  const all = cell?.querySelectorAll('[data-drag-handle]:not([data-drag-handle="false"])') ?? [];
  return [...all].filter((handle) => handle.closest('[role="row"]') === cell);
}

/** Whether an event is a cell's own, and not that of one of these `controls` in it, or of a nested collection. */
export function isForCell(event: Event, cell: HTMLElement | null, controls: string): boolean {
  const selector = `${controls}, [role="row"]`;
  return event.composedPath().find((node) => (node as Partial<Element>).matches?.(selector)) === cell;
}
