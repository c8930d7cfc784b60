import { build } from 'esbuild';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { chromiumOptions } from '../../../../scripts/find-browser.js';

const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url));
const REACT_18 = pathTo('../../../../test/react-18/node_modules/');

const PAGE = `const Page = ({ App }) => (
  <html lang="en">
    <head><link rel="icon" href="data:," /></head>
    <body style={{ margin: 0, font: '16px/20px sans-serif' }}><App /></body>
  </html>
);`;
const SERVER = `import { renderToPipeableStream } from 'react-dom/server';
import { makeApp } from './streamed-app.js';
${PAGE}
exports.respond = (response, streams) => {
  const App = makeApp(new Promise((resolve) => setTimeout(resolve, 50)));
  const stream = renderToPipeableStream(<Page App={App} />, {
    [streams ? 'onShellReady' : 'onAllReady']: () => stream.pipe(response),
  });
};`;
const CLIENT = `import { hydrateRoot } from 'react-dom/client';
import { makeApp } from './streamed-app.js';
${PAGE}
hydrateRoot(document, <Page App={makeApp(new Promise((resolve) => (window.loadLate = resolve)))} />);`;

async function bundle(contents, platform, version) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'tsx', resolveDir: pathTo('.') },
    tsconfig: pathTo('../../../../tsconfig.json'),
    alias: version === 18 ? { react: `${REACT_18}react`, 'react-dom': `${REACT_18}react-dom` } : {},
    define: { 'process.env.NODE_ENV': '"development"' },
    jsx: 'automatic',
    bundle: true,
    write: false,
    logLevel: 'error',
    platform,
  });
  return outputFiles[0].text;
}

function load(code) {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-streamed-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'server.cjs'), code);
  return createRequire(import.meta.url)(join(folder, 'server.cjs'));
}

function readTexts() {
  window.elements ??= [...document.body.querySelectorAll(':not(style,script,template)')];
  return window.elements
    .filter((element) => element.childElementCount === 0)
    .map((element) => {
      const { x, y } = element.getBoundingClientRect();
      return { text: element.textContent.slice(0, 12), x, y, isConnected: element.isConnected };
    });
}

let browser;
beforeAll(async () => (browser = await chromium.launch(chromiumOptions())), 60_000);
afterAll(() => browser.close());

test.each([
  [19, 'streamed'],
  [19, 'sent whole'],
  [18, 'streamed'],
  [18, 'sent whole'],
])(
  'on React %d, a page that is %s hydrates in place, silently, with the same elements',
  async (version, how) => {
    const { respond } = load(await bundle(SERVER, 'node', version));
    const server = createServer((_, response) => {
      response.setHeader('Content-Type', 'text/html; charset=utf-8');
      respond(response, how === 'streamed');
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const page = await browser.newPage({ viewport: { width: 600, height: 400 } });
    onTestFinished(() => page.close().then(() => server.close()));
    const problems = [];
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('console', (message) => /warning|error/.test(message.type()) && problems.push(message.text()));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.getByText('Only here').waitFor();
    await page.evaluate(() => window.scrollTo(0, 1e4));

    const served = await page.evaluate(readTexts);
    const near = (value) => expect.toSatisfy((actual) => Math.abs(actual - value) <= 1, `near ${value}`);
    const expectStill = async (left) => {
      await page.waitForFunction((selector) => !document.querySelector(selector), left);
      expect(await page.evaluate(readTexts)).toEqual(
        served.map(({ x, y }) => ({ text: expect.any(String), x: near(x), y: near(y), isConnected: true })),
      );
    };
    expect(served.find(({ text }) => text === 'Only here').x).toBe(70);
    expect(served.find(({ text }) => text === 'First').x).toBeGreaterThan(500);
    await page.addScriptTag({ content: await bundle(CLIENT, 'browser', version) });
    await expectStill('[data-mortise-served]:not(#late *)');
    await page.evaluate(() => window.loadLate());
    await expectStill('[data-mortise-served], body style');
    await page.locator('#again').dispatchEvent('click');
    await page.getByText('Render 1').waitFor();
    await expectStill('[style*=mortise-served]');
    expect(problems.filter((problem) => !problem.includes('is ambiguous'))).toEqual([]);
  },
);
