import { build } from 'esbuild';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { chromiumOptions } from './find-browser.js';

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover"><link rel="icon" href="data:,">
<body style="margin: 0; font: 16px/20px 'Liberation Sans', Arial, sans-serif"><div id="app"></div>
<script type="module" src="/page.js"></script>`;

/**
 * Bundles a module against the packages' source, serves it on the loopback address and opens it in
 * a Chromium of its own. It is for what the test runner's shared page cannot do: launch flags,
 * emulation, real scrollbars, a production build. The module can render into `#app`.
 *
 * @param {URL} entry
 * @param {{ production?: boolean, args?: string[], scrollbars?: boolean, context?: import('playwright').BrowserContextOptions }} [options]
 */
export async function openPage(entry, { production = false, args = [], scrollbars = false, context } = {}) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)),
    define: { 'process.env.NODE_ENV': JSON.stringify(production ? 'production' : 'development') },
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  const server = createServer((request, response) => {
    const isScript = request.url === '/page.js';
    response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
    response.end(isScript ? outputFiles[0].contents : PAGE);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch({
    ...chromiumOptions(...args),
    ignoreDefaultArgs: scrollbars ? ['--hide-scrollbars'] : [],
  });
  const page = await (await browser.newContext(context)).newPage();
  /** @type {string[]} Uncaught errors, and whatever the page logs as a warning or an error. */
  const problems = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => /warning|error/.test(message.type()) && problems.push(message.text()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return {
    page,
    problems,
    async close() {
      await browser.close();
      server.close();
    },
  };
}
