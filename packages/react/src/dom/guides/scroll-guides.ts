import { uniformInsets } from '@mortise/core/internal';
import type { Binding } from '../binding.js';
import { px } from '../owned-style.js';
import { markAsOurs } from '../tree/element-node.js';
import type { LiveGuide } from './guide-kind.js';

/** Changes of the scrollbars in one pass after which they may only appear, so they cannot flicker. */
const FREE_CHANGES = 2;

export function frameGuide({ host, view, node }: Binding): LiveGuide {
  const item = host.layout.addInsetGuide(view, 'frameGuide', uniformInsets(0));
  let pass = 0;
  let changes = 0;
  return {
    item,
    read(): void {
      const { element, placement } = node;
      // The root's frame is its content box, which has no borders or scrollbars in it.
      if (view === host.layout.root || !placement?.placed || !('offsetWidth' in element)) return;
      const { clientLeft, clientTop, clientWidth, clientHeight, offsetWidth, offsetHeight } =
        element as HTMLElement;
      const [left, right] = [clientLeft, offsetWidth - clientWidth - clientLeft];
      const rtl = host.layout.direction === 'rtl';
      const insets = {
        top: clientTop,
        bottom: offsetHeight - clientHeight - clientTop,
        leading: rtl ? right : left,
        trailing: rtl ? left : right,
      };
      const growth = insets.trailing + insets.bottom - item.insets.trailing - item.insets.bottom;
      if (pass !== host.passes) [pass, changes] = [host.passes, 0];
      if (growth !== 0 && changes++ >= FREE_CHANGES && growth < 0) return;
      placement.scrollbarLeft = Math.max(0, Math.round(clientLeft - placement.box.border.left));
      host.layout.setInsets(item, insets);
    },
  };
}

export function contentGuide(binding: Binding): LiveGuide {
  const { host, view, node } = binding;
  const frame = binding.guide(frameGuide);
  const item = host.layout.addGuide(`${view.name}.contentGuide`, { parent: view });
  const options = { origin: `the scrolling view ${view.name}` };
  host.layout.addAt(item.top.equalTo(frame.top, options), -1, 0);
  host.layout.addAt(item.leading.equalTo(frame.leading, options), -1, 1);

  // A browser scrolls only as far as the last element, which would cut off the margin after it.
  const sizer = markAsOurs(node.element.ownerDocument.createElement('div'));
  sizer.setAttribute('aria-hidden', 'true');
  sizer.style.cssText = 'position:absolute;top:0;inset-inline-start:0;margin:0;visibility:hidden';
  return {
    item,
    write(): void {
      sizer.style.width = px(Math.max(1, Math.floor(item.frame.width)));
      sizer.style.height = px(Math.max(1, Math.floor(item.frame.height)));
      if (sizer.parentNode !== node.element) node.element.append(sizer);
    },
    dispose: () => sizer.remove(),
  };
}
