import { EditorView } from '@codemirror/view';
import { cleanup, screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { seeded } from '../../../../packages/core/test/support/random.js';
import { panel, show } from '../../../../packages/react/test/debug/inspector.js';
import { rectOf, takeLogs } from '../../../../packages/react/test/support/page.js';
import '../../src/kit/theme.css';
import { writeFragment } from '../../src/playground/link.js';
import { Playground } from '../../src/playground/playground.js';
import { PRESETS } from '../../src/playground/presets.js';

const TWO = 'H:|-[a(100)]-[b]-|\nV:|-[a,b]-|';

const textbox = () => screen.getByRole('textbox', { name: 'Layout' });
const editor = () => EditorView.findFromDOM(textbox());
const text = () => editor().state.doc.toString();
const notice = () => screen.getByRole('status', { name: 'Notice' }).textContent;
const solverStatus = () => screen.getByRole('status', { name: 'Solver' }).textContent;
const marked = () => Array.from(document.querySelectorAll('.cm-lintRange-error'), (mark) => mark.textContent);
const tiles = () => [...document.querySelectorAll('[data-view]')];
const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const press = (name) => userEvent.click(screen.getByRole('button', { name }));
const write = (insert) => editor().dispatch({ changes: { from: 0, to: text().length, insert } });
const upload = (parts, name) =>
  userEvent.upload(screen.getByLabelText('File to open'), new File(parts, name));

function frameOf(name) {
  const tile = tiles().find(({ dataset }) => dataset.view === name);
  return tile && rectOf(tile, screen.getByTestId('preview'));
}

async function showTwo() {
  show(<Playground />);
  await userEvent.fill(screen.getByLabelText('Width'), '300');
  write(TWO);
  await eventually(() => frameOf('b')).toEqual([128, 20, 152, 280]);
}

beforeEach(() => void vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue());
afterEach(() => history.replaceState(null, '', location.pathname + location.search));

test('a broken edit is marked in place, and the last good preview stays', async () => {
  await showTwo();
  write('H:|-[a(wide)]-|\nV:|-[a]-|\nV:[a]-gap-|');
  await eventually(marked).toEqual(['wide', 'gap']);
  expect(frameOf('b')).toEqual([128, 20, 152, 280]);
  expect(screen.getByText('This is the last layout that had no problems.')).toBeVisible();
  await press(/^Line 3/);
  expect(editor().state.selection.main.from).toBe(text().indexOf('gap'));
  write('HV:|-[a]-|');
  await eventually(() => frameOf('a')).toEqual([20, 20, 260, 280]);
  expect([marked(), frameOf('b')]).toEqual([[], undefined]);
});

test("a JSON document's problems are all marked, with their paths", async () => {
  show(<Playground />);
  write('// A comment\n{ "version": 1, "views": { "a": { "margins": true } }, "constraints": ["|[b]|"] }');
  await eventually(marked).toEqual(['true', 'b']);
  expect(screen.getByRole('log')).toHaveTextContent('views.a.margins: expected');
});

test('the preview is resized by its grip, fitted to its content, and mirrored', async () => {
  await showTwo();
  const grip = screen.getByTitle('Drag to resize');
  // The grip is taken by its middle, which is 4 past the corner.
  await userEvent.dragAndDrop(grip, screen.getByTestId('preview'), {
    targetPosition: { x: 254, y: 204 },
    force: true,
  });
  await eventually(() => frameOf('b')).toEqual([128, 20, 102, 160]);
  await userEvent.click(screen.getByLabelText('Right to left'));
  await eventually(() => frameOf('b')).toEqual([20, 20, 102, 160]);
  write(`${TWO}\nV:[a(33)]`);
  await eventually(() => panel().getByRole('status').textContent).toBe('1 conflict');
  await userEvent.clear(screen.getByLabelText('Height'));
  await eventually(() => screen.getByTestId('preview').offsetHeight).toBe(73);
  expect(takeLogs()).toEqual([expect.stringContaining('cannot all hold')]);
});

test('only the presets that say so have a fault, and choosing one can be undone', async () => {
  show(<Playground />);
  const faults = { 'A conflict': '1 conflict', 'An ambiguity': '2 ambiguous' };
  for (const [name, preset] of Object.entries(PRESETS)) {
    await userEvent.selectOptions(screen.getByLabelText('Preset'), name);
    expect([text(), marked()]).toEqual([preset.text, []]);
    await eventually(() => panel().getByRole('status').textContent).toBe(faults[name] ?? 'No problems');
    if (name in faults) await eventually(takeLogs).toHaveLength(1);
  }
  textbox().focus();
  await userEvent.keyboard('{ControlOrMeta>}z{/ControlOrMeta}');
  expect(text()).toBe(PRESETS['A conflict'].text);
  await eventually(() => panel().getByRole('status').textContent).toBe('1 conflict');
  await eventually(takeLogs).toContainEqual(expect.stringContaining('cannot all hold'));
});

test('formats become a JSON document with the same frames', async () => {
  await showTwo();
  await press('Convert to JSON');
  expect(JSON.parse(text())).toEqual({ version: 1, views: { a: {}, b: {} }, constraints: TWO.split('\n') });
  write(text().replace('100', '110'));
  await eventually(() => frameOf('b')).toEqual([138, 20, 142, 280]);
});

test('a saved file opens again', async () => {
  await showTwo();
  const created = vi.spyOn(URL, 'createObjectURL');
  const clicked = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockReturnValue();
  await press('Save');
  write('');
  await eventually(tiles).toEqual([]);
  await upload([created.mock.calls[0][0]], clicked.mock.contexts[0].download);
  await eventually(notice).toBe('Opened layout.vfl.');
  await eventually(() => [text(), frameOf('b')]).toEqual([TWO, [128, 20, 152, 280]]);
});

test('a UTF-16 file with CRLF opens with its problem in the right place', async () => {
  show(<Playground />);
  const file = '\ufeffH:|[é]|\r\n\r\n\r\nV:|[é(tall)]';
  await upload([Uint16Array.from(file, (letter) => letter.charCodeAt(0))], 'windows.txt');
  await eventually(marked).toEqual(['tall']);
});

test('a file or a link that cannot be opened says why, and the text is kept', async () => {
  await showTwo();
  await upload([new Uint8Array(1_500_001)], 'big.json');
  await eventually(notice).toMatch(/^big\.json was not opened\. .* limit is 1,500,000/);
  await upload([new Uint8Array([0x89, 0x50, 0x4e, 0x47])], 'photo.png');
  await eventually(notice).toMatch(/^photo\.png was not opened\.[^]*UTF-8/);
  location.hash = '#layout=1.AAAA';
  await eventually(notice).toMatch(/damaged/);
  expect(text()).toBe(TWO);
});

test('a layout too big to preview is refused with the limit', async () => {
  await showTwo();
  write('H:|[v1..2001]|');
  await eventually(() => screen.getByRole('log').textContent).toMatch(
    /2,001 views and guides.*limit is 2,000/,
  );
  expect(tiles()).toHaveLength(2);
});

test('a link that would take minutes is given up on while the page goes on, and the next layout is solved', async () => {
  await showTwo();
  const names = Array.from({ length: 2000 }, (_, i) => `v${i}`);
  const random = seeded(1);
  const edge = (name) => `${name}.${random.pick(['left', 'right', 'centerX'])}`;
  const constraints = names.flatMap((name, i) =>
    [900, 500, 500].map((priority) => ({
      first: edge(name),
      second: edge(names[(i + random.int(1, 1999)) % 2000]),
      constant: random.int(-40, 40),
      priority,
    })),
  );
  const views = Object.fromEntries(names.map((name) => [name, {}]));
  location.hash = await writeFragment({
    text: JSON.stringify({ version: 1, views, constraints }),
    width: 300,
  });
  // The page could not show this if it were solving.
  await eventually(solverStatus).toMatch(/^Still solving/);
  await eventually(solverStatus).toMatch(/^Gave up after 5 seconds.* last layout that was solved/);
  expect(frameOf('b')).toEqual([128, 20, 152, 280]);
  write('H:|-[a]-|\nV:|-[a(30)]-|');
  await eventually(() => frameOf('a')).toEqual([20, 20, 260, 30]);
  expect(solverStatus()).toBe('');
});

test("a layout that is slow to diagnose shows the worker's frames, without the inspector", async () => {
  await showTwo();
  // Each of the conflicts holds hundreds of constraints, which are tried one by one.
  const chain = Array.from({ length: 140 }, (_, i) => `[v${i}(1)]`).join('');
  const bounds = Array.from({ length: 139 }, (_, i) => `H:|-(<=${i})-[v139]`);
  write([`H:|${chain}`, 'V:|[v139(10)]', ...bounds].join('\n'));
  await eventually(solverStatus).toMatch(/slow to solve/);
  expect(frameOf('v139')).toEqual([139, 0, 1, 10]);
  expect(takeLogs()).toEqual([]);
});

test('markup in a link is only ever shown as text', async () => {
  const name = '<img src="data:," id="injected">';
  const constraints = ['left', 'top', 'width', 'height', 'height'].map((attribute, i) => ({
    id: `${name}${i}`,
    first: `${name}.${attribute}`,
    constant: 10 * i,
  }));
  location.hash = await writeFragment({
    text: JSON.stringify({ version: 1, views: { [name]: {} }, constraints }),
    height: 99,
  });
  show(<Playground />);
  await eventually(() => frameOf(name)).toEqual([0, 10, 20, 30]);
  await eventually(() => panel().queryByRole('group', { name: 'Conflicts' })?.textContent).toContain(name);
  await eventually(() => document.querySelector('[data-mortise-inspector] text')?.textContent).toContain(
    '<img',
  );
  await press('Copy as React');
  await screen.findByRole('group', { name: 'React component' });
  write(text().replace('"views"', `${JSON.stringify(name)}:1,"views"`));
  await eventually(() => screen.getByRole('log').textContent).toContain('<img');
  expect(document.querySelector('#injected')).toBeNull();
  expect(takeLogs()).toEqual([expect.stringContaining('cannot all hold')]);
});

test('Copy as React copies the component, and shows it if the clipboard refuses', async () => {
  await showTwo();
  await press('Copy as React');
  await eventually(notice).toBe('Component copied.');
  const [[copied]] = navigator.clipboard.writeText.mock.calls;
  expect(copied).toContain("useVisualFormat(['H:|-[a(100)]-[b]-|', 'V:|-[a,b]-|'], { a, b });");
  navigator.clipboard.writeText.mockRejectedValue(new DOMException('Denied', 'NotAllowedError'));
  await press('Copy as React');
  await eventually(notice).toBe('Component ready. Copy it from here.');
  expect(screen.getByRole('group', { name: 'React component' }).textContent).toBe(copied);
});

test.each(Object.keys(PRESETS))('the CSS of the preset %s gives its frames', async (preset) => {
  show(<Playground preset={preset} />);
  await eventually(() => tiles().length).toBeGreaterThan(0);
  await press('Copy as CSS');
  // In a wide and low container, that preset's photo overflows at both ends, which a track cannot.
  const verdict = preset === 'Spacers and groups' ? 'not exact' : 'exact';
  await eventually(notice).toContain(`CSS copied. It is ${verdict}`);
  const [[css]] = navigator.clipboard.writeText.mock.calls;
  expect(screen.getByRole('group', { name: /^CSS/ }).textContent).toBe(css);

  const preview = screen.getByTestId('preview');
  const copyOf = (element) => {
    const copy = Object.assign(document.createElement('div'), {
      className: element.dataset.view ?? 'layout',
    });
    copy.append(...Array.from(element.querySelectorAll(':scope > [data-view]'), copyOf));
    return copy;
  };
  const [copy, style] = [
    copyOf(preview),
    Object.assign(document.createElement('style'), { textContent: css }),
  ];
  Object.assign(copy.style, { width: preview.style.width, height: preview.style.height });
  document.body.append(copy, style);
  onTestFinished(() => [copy, style].forEach((element) => element.remove()));
  for (const { dataset } of tiles()) {
    const expected = frameOf(dataset.view).map((length) => expect.closeTo(length, -0.31));
    expect(rectOf(copy.querySelector(`.${dataset.view}`), copy), dataset.view).toEqual(expected);
  }
  takeLogs();
});

test('Copy as CSS names a constraint that it leaves out', async () => {
  await showTwo();
  write('H:|[a(==b.height)]\nV:|[a(20)]\nH:[b(20)]|\nV:|[b(50%)]');
  await eventually(() => frameOf('b')?.[2]).toBe(20);
  await press('Copy as CSS');
  await eventually(notice).toMatch(/It is not exact. It leaves out a.width == b.height/);
});

test('a link holds the text, the size and the direction', async () => {
  await showTwo();
  await userEvent.click(screen.getByLabelText('Right to left'));
  await press('Share link');
  await eventually(notice).toBe('Link copied.');
  cleanup();
  location.hash = new URL(navigator.clipboard.writeText.mock.calls[0][0]).hash;
  show(<Playground />);
  await eventually(() => frameOf('b')).toEqual([20, 20, 152, 280]);
  expect(text()).toBe(TWO);
});
