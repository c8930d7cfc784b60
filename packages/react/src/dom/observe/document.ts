import type { Island } from '../tree/island.js';

/** How long the window must keep its size before text that media queries restyle is measured. */
const RESIZE_REST = 100;

interface DocumentWatch {
  readonly islands: Set<Island>;
  stop(): void;
}

const watches = new WeakMap<Document, DocumentWatch>();

function startWatching(document: Document): DocumentWatch {
  const islands = new Set<Island>();
  const view = document.defaultView ?? window;
  const invalidate = (): void => {
    for (const island of islands) island.invalidateWithin();
  };

  let timer: number | undefined;
  let scale = view.devicePixelRatio;
  const onResize = (): void => {
    view.clearTimeout(timer);
    if (scale !== view.devicePixelRatio) invalidate();
    else timer = view.setTimeout(invalidate, RESIZE_REST);
    scale = view.devicePixelRatio;
  };
  const onLoad = ({ target }: Event): void => {
    if ((target as Node).nodeName === 'LINK') invalidate();
  };
  const isSheet = (node: Node | null): boolean => node?.nodeName === 'STYLE' || node?.nodeName === 'LINK';
  const sheets = new view.MutationObserver((records) => {
    if (
      records.some(({ target, addedNodes, removedNodes }) =>
        [target, target.parentNode, ...addedNodes, ...removedNodes].some(isSheet),
      )
    )
      invalidate();
  });

  if (document.head) sheets.observe(document.head, { childList: true, characterData: true, subtree: true });
  view.addEventListener('resize', onResize);
  document.addEventListener('load', onLoad, true);
  document.fonts?.addEventListener('loadingdone', invalidate);
  return {
    islands,
    stop(): void {
      view.clearTimeout(timer);
      sheets.disconnect();
      view.removeEventListener('resize', onResize);
      document.removeEventListener('load', onLoad, true);
      document.fonts?.removeEventListener('loadingdone', invalidate);
    },
  };
}

/** Measures the island again after a new font, style sheet, zoom or window size. */
export function watchDocument(document: Document, island: Island): () => void {
  const watch = watches.get(document) ?? startWatching(document);
  watches.set(document, watch);
  watch.islands.add(island);
  return () => {
    watch.islands.delete(island);
    if (watch.islands.size > 0) return;
    watch.stop();
    watches.delete(document);
  };
}
