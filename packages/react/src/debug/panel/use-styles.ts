import { useLayoutEffect, type RefObject } from 'react';
import { hasLayout, windowOf } from '../../dom/index.js';
import { STYLES } from './styles.js';

/**
 * Styles the panel in its document or shadow root. `style-src 'self'` refuses a `<style>` element, but
 * allows an adopted sheet. Unlike the views' sheet this one has no layer, as it must beat the page's resets.
 */
export function useStyles(panel: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const element = panel.current;
    if (element === null || !hasLayout(element)) return;
    const top = element.getRootNode();
    const root = 'adoptedStyleSheets' in top ? (top as Document | ShadowRoot) : element.ownerDocument;
    const sheet = new (windowOf(element).CSSStyleSheet)();
    sheet.replaceSync(STYLES);
    root.adoptedStyleSheets.push(sheet);
    return () => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }, [panel]);
}
