const TAKES_NO_TEXT = /^(?:button|checkbox|color|file|image|radio|range|reset|submit)$/;

/** The element that really has the focus, inside any open shadow roots. */
export function focusedElement(scope: DocumentOrShadowRoot): Element | null {
  const active = scope.activeElement;
  return (active?.shadowRoot && focusedElement(active.shadowRoot)) ?? active;
}

/** Whether focusing it brings up the keyboard. */
export function isEditable(element: Element | null | undefined): boolean {
  if (!element) return false;
  const { localName, type, readOnly, inputMode, isContentEditable } = element as HTMLInputElement;
  if (localName === 'iframe') {
    // A frame from another origin, such as a card number field, cannot be seen into.
    const inner = (element as HTMLIFrameElement).contentDocument;
    return !inner || isEditable(focusedElement(inner));
  }
  if (inputMode === 'none') return false;
  if (localName === 'input' || localName === 'textarea') return !readOnly && !TAKES_NO_TEXT.test(type);
  return isContentEditable === true;
}
