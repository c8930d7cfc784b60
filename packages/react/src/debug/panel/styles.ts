/** The panel's look. It starts from the browser's defaults, and follows the page's `color-scheme`. */
export const STYLES = `
.mortise-panel, .mortise-panel * { all: revert; box-sizing: border-box; }
.mortise-panel {
  --mortise-line: light-dark(#d5d7de, #41444f);
  --mortise-muted: light-dark(#585c68, #aeb2be);
  --mortise-accent: light-dark(#8f1a9b, #eba5f5);
  display: flex; flex-direction: column; max-height: 100%; outline: 0;
  background: light-dark(#fff, #212329); color: light-dark(#1d1f25, #ececf0);
  font: 13px/1.4 system-ui, sans-serif; text-align: left; overflow-wrap: anywhere;
}
.mortise-panel[data-corner] {
  position: fixed; z-index: 2147483647; width: min(360px, 100% - 16px); max-height: min(70%, 640px);
  border: 1px solid var(--mortise-line); border-radius: 10px; box-shadow: 0 6px 24px #0003;
}
@media (max-width: 600px) { .mortise-panel[data-corner] { max-height: 45%; } }
.mortise-panel[data-corner*='top'] { top: 8px; }
.mortise-panel[data-corner*='bottom'] { bottom: 8px; }
.mortise-panel[data-corner*='left'] { left: 8px; }
.mortise-panel[data-corner*='right'] { right: 8px; }
.mortise-panel .mortise-title { padding: 8px 12px; }
.mortise-panel .mortise-title span { flex: 1; }
.mortise-panel .mortise-body { display: flex; flex-wrap: wrap; overflow: auto; }
.mortise-panel .mortise-body > div { flex: 1 1 100%; align-content: start; display: grid; gap: 6px; padding: 10px 12px; border-top: 1px solid var(--mortise-line); }
.mortise-panel .mortise-body > .mortise-axis { flex-basis: 300px; }
.mortise-panel .mortise-line { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 10px; }
.mortise-panel .mortise-note, .mortise-panel small, .mortise-panel [data-tone='off'] { color: var(--mortise-muted); }
.mortise-panel [data-tone='conflict'] { color: light-dark(#bd1d17, #ff948c); }
.mortise-panel [data-tone='ambiguous'] { color: light-dark(#8f4d00, #f0b45a); }
.mortise-panel [data-tone='selected'] { color: var(--mortise-accent); }
.mortise-panel ul { display: grid; gap: 4px; margin: 0; padding: 0; list-style: none; }
.mortise-panel p { margin: 2px 0; }
.mortise-panel code { font: 12px/20px ui-monospace, monospace; }
.mortise-panel small { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden; font-size: 12px; }
.mortise-panel small b { margin-right: 4px; }
.mortise-panel label { display: inline-flex; align-items: center; gap: 5px; min-height: 24px; }
.mortise-panel :is(button, select, input[type='number']) {
  min-height: 24px; padding: 1px 8px; border: 1px solid var(--mortise-line); border-radius: 6px;
  background: light-dark(#f6f6f8, #2c2e36); color: inherit; font: inherit;
}
.mortise-panel button { cursor: pointer; }
.mortise-panel button[aria-pressed='true'] { background: var(--mortise-accent); color: light-dark(#fff, #1d1f25); }
.mortise-panel select { flex: 1; width: 0; }
.mortise-panel input[type='number'] { width: 72px; }
.mortise-panel input[type='checkbox'] { margin: 3px 0; accent-color: var(--mortise-accent); }
.mortise-panel .mortise-row { display: grid; grid-template-columns: 14px minmax(0, 1fr) auto; gap: 0 8px; align-items: start; }
.mortise-panel .mortise-row > :is(code, small) { grid-column: 2; }
.mortise-panel .mortise-row > button { grid-area: 1 / 3 / 3; }
.mortise-panel .mortise-row > div { grid-column: 2 / 4; padding: 4px 0; }
`;
