import { render, screen, within } from '@testing-library/react';

/** Real events follow, which React's test environment would want wrapped. */
export function show(ui) {
  const rendered = render(ui);
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  return rendered;
}

export function panel() {
  return within(screen.getByRole('region', { name: 'Layout inspector' }));
}

/** The text of each constraint's row in a group of the panel. */
export function rowsOf(name) {
  const rows = panel().getByRole('group', { name }).querySelectorAll('.mortise-row');
  return Array.from(rows, (row) =>
    `${row.querySelector('code').textContent} | ${row.querySelector('small').textContent.trim()}`.trim(),
  );
}

/** What is drawn over the page for a view, a guide or a constraint. */
export function markOf(name) {
  return [...document.querySelectorAll('[data-mortise-inspector] path')].find(
    (path) => path.dataset.name === name,
  );
}

/** `[x, y, width, height]` of a mark in the viewport, without its stroke. */
export function drawnAt(name) {
  const box = markOf(name)?.getBBox();
  return box && [box.x, box.y, box.width, box.height].map((value) => Math.round(value * 10) / 10);
}
