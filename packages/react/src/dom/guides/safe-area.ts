import { uniformInsets } from '@mortise/core/internal';
import type { Binding } from '../binding.js';
import { readSides } from '../measure/box-model.js';
import { pauseResizeWatch } from '../observe/resizes.js';
import { flush } from '../schedule.js';
import type { LiveGuide } from './guide-kind.js';

interface Probe {
  readonly element: HTMLElement;
  readonly observer: ResizeObserver | undefined;
  readonly users: Set<Binding>;
}

const probes = new WeakMap<Document, Probe>();

/** Script cannot read `env()`, but it can read the padding of an element that uses it. */
function createProbe(document: Document): Probe {
  const element = document.createElement('div');
  const insets = ['top', 'right', 'bottom', 'left'].map((side) => `env(safe-area-inset-${side},0px)`);
  // Each side moves the size by a different amount, so that a swap of two is noticed too.
  const size = `width:calc(${insets[1]} * 1.5);height:calc(${insets[2]} * 1.5)`;
  element.style.cssText = `position:fixed;top:0;left:0;visibility:hidden;box-sizing:content-box;${size};padding:${insets.join(' ')}`;
  document.documentElement.append(element);
  const users = new Set<Binding>();
  const Observer = document.defaultView?.ResizeObserver;
  const observer =
    Observer &&
    new Observer(() => {
      for (const { host } of users) host.invalidate('resize');
      pauseResizeWatch();
      flush();
    });
  observer?.observe(element, { box: 'border-box' });
  return { element, observer, users };
}

export function safeArea(binding: Binding): LiveGuide {
  const { host, view, node } = binding;
  const document = node.element.ownerDocument;
  const probe = probes.get(document) ?? createProbe(document);
  probes.set(document, probe);
  probe.users.add(binding);
  const item = host.layout.addInsetGuide(view, 'safeArea', uniformInsets(0));
  return {
    item,
    read(): void {
      const { top, right, bottom, left } = readSides(host.window.getComputedStyle(probe.element), 'padding');
      const rtl = host.layout.direction === 'rtl';
      host.layout.setInsets(item, { top, bottom, leading: rtl ? right : left, trailing: rtl ? left : right });
    },
    dispose(): void {
      probe.users.delete(binding);
      if (probe.users.size > 0) return;
      probe.observer?.disconnect();
      probe.element.remove();
      probes.delete(document);
    },
  };
}
