import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { existingNode } from '../../../../packages/react/src/dom/tree/element-node.js';

/** Gives the page `layOut(index)`, which renders one component and returns each view's name and edges. */
export function expose(components) {
  const app = document.getElementById('app');
  const root = createRoot(app);
  window.layOut = (index) => {
    const Component = components[index];
    flushSync(() => root.render(<Component />));
    const { x, y } = app.firstElementChild.getBoundingClientRect();
    const views = Array.from(app.firstElementChild.querySelectorAll('div'), (element) => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      return [existingNode(element).name, [left - x, top - y, right - x, bottom - y]];
    });
    return JSON.stringify(views);
  };
}
