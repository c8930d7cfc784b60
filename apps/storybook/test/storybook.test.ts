// These drive a built Storybook, or the one at STORYBOOK_URL, through its manager as a user does.
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { root } from '../../../scripts/entries.js';
import { chromiumOptions } from '../../../scripts/find-browser.js';
import { VERSION_1_LINK } from './playground/version-1-link.js';

const PATIENCE = 120_000;
let address = process.env.STORYBOOK_URL;
let folder, server, browser;

/** It is served from a folder, as on a site of many projects. */
async function serveBuild() {
  folder = mkdtempSync(join(tmpdir(), 'mortise-storybook-'));
  const storybook = join(root, 'node_modules/storybook/dist/bin/dispatcher.js');
  const { VITEST, NODE_ENV, ...env } = process.env;
  await promisify(execFile)(process.execPath, [storybook, 'build', '--quiet', '--output-dir', folder], {
    cwd: root,
    env,
  });
  server = await preview({
    configFile: false,
    base: '/mortise/',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return server.resolvedUrls.local[0];
}

beforeAll(async () => {
  address ??= await serveBuild();
  browser = await chromium.launch(chromiumOptions());
}, 600_000);

afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

afterAll(async () => {
  await browser?.close();
  await server?.close();
  if (folder) rmSync(folder, { recursive: true, force: true });
});

/** Opens an address in a browser profile of its own. */
async function visit(link, viewport = { width: 1400, height: 900 }) {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await browser.newPage({ viewport, permissions });
  page.setDefaultTimeout(PATIENCE);
  await page.goto(new URL(link, address).href);
  const story = page.frameLocator('#storybook-preview-iframe');
  const frameOf = (name) =>
    story
      .locator(`[data-view="${name}"]`)
      .evaluate((view) => [view.offsetLeft, view.offsetTop, view.offsetWidth, view.offsetHeight]);
  return { page, story, frameOf, panel: story.getByRole('region', { name: 'Layout inspector' }) };
}

const eventually = (read) => expect.poll(read, { timeout: PATIENCE });

test(
  'a typed layout, its conflict and the explanation come back from a link',
  { timeout: 4 * PATIENCE },
  async () => {
    const { page, story, panel, frameOf } = await visit('?path=/story/tools-playground--playground');
    await story.getByLabel('Width').fill('400');
    await story.getByRole('textbox', { name: 'Layout' }).click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type('H:|-[menu(120)]-[page]-|\nV:|-[menu,page]-|');
    await eventually(() => frameOf('page')).toEqual([148, 20, 232, 280]);
    await eventually(() => panel.getByRole('status').textContent()).toBe('No problems');

    await page.keyboard.type('\nH:[menu(>=160)]');
    const conflict = panel.getByRole('group', { name: 'Conflicts' });
    await eventually(() => conflict.locator('code').allTextContents()).toEqual([
      'menu.width == 120',
      'menu.width >= 160',
    ]);
    expect(await conflict.textContent()).toMatch(/broken from H:\[menu\(>=160\)\].*priority 999/);

    await story.locator('[data-view=menu]').click();
    const explanation = await panel
      .getByRole('group', { name: 'Horizontal constraints of menu' })
      .textContent();
    expect(explanation).toMatch(
      /x 20, width 120.*menu\.width == 120Editdecides.*menu\.width >= 160Editbroken by 40/,
    );

    await story.getByRole('button', { name: 'Share link' }).click();
    await story.getByText('Link copied.').waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    expect(link.split('#')[0]).toBe(new URL('?path=/story/tools-playground--playground', address).href);

    const again = await visit(link);
    await eventually(() => again.frameOf('page')).toEqual([148, 20, 232, 280]);
    await eventually(() => again.panel.getByRole('status').textContent()).toBe('1 conflict');
    expect(await again.story.locator('.cm-line').allTextContents()).toEqual([
      'H:|-[menu(120)]-[page]-|',
      'V:|-[menu,page]-|',
      'H:[menu(>=160)]',
    ]);

    // A link that is pasted over the last one differs only in its fragment, so nothing is loaded.
    await again.page.goto(new URL(VERSION_1_LINK, address).href);
    await eventually(() => again.frameOf('título')).toEqual([260, 20, 120, 110]);
    await again.page.reload();
    await eventually(() => again.frameOf('título')).toEqual([260, 20, 120, 110]);
  },
);

test(
  'the toolbar turns the inspector on for a story that knows nothing of it',
  { timeout: 2 * PATIENCE },
  async () => {
    const { page, story, panel } = await visit('?path=/story/layout-two-panes--default');
    await story.getByTitle('Purple').waitFor();
    expect(await panel.count()).toBe(0);
    await page
      .getByRole('button', { name: /inspector/i })
      .and(page.locator('[aria-haspopup]'))
      .click();
    await page.getByRole('option', { name: 'Inspector on' }).click();
    await eventually(() => panel.getByRole('option').allInnerTexts()).toContainEqual(
      expect.stringContaining('purple'),
    );
  },
);

test('the manual has a page for each file of docs/, and starts with Getting started', async () => {
  const { entries } = await (await fetch(new URL('index.json', address))).json();
  const files = Object.values(entries)
    .filter(({ title }) => title.startsWith('Manual/'))
    .map(({ importPath }) => importPath.replace('./docs/', ''));
  expect(files[0]).toBe('getting-started.md');
  expect(files.sort()).toEqual(
    readdirSync(join(root, 'docs'))
      .filter((file) => file.endsWith('.md'))
      .sort(),
  );
});

test(
  'links in the manual lead to headings, on another page and on the same one',
  { timeout: 2 * PATIENCE },
  async () => {
    const { page, story } = await visit('?path=/story/manual-getting-started--page');
    const topOf = async (name) =>
      story
        .getByRole('heading', { name, exact: true })
        .evaluate((heading) => Math.round(heading.getBoundingClientRect().top));
    await story.getByRole('link', { name: 'The inspector' }).click();
    await page.waitForURL(/manual-debugging--page#the-inspector$/);
    await eventually(() => topOf('The inspector')).toBe(16);
    await story.getByRole('link', { name: 'layout.ambiguities()' }).first().click();
    await eventually(() => topOf('Ambiguity')).toBe(16);
  },
);

test('a phone fits a window of 1280 by 720, beside its controls', { timeout: 2 * PATIENCE }, async () => {
  const { page, story } = await visit('?path=/story/keyboard-sign-in-form--default', {
    width: 1280,
    height: 720,
  });
  const roomBelow = () =>
    story.locator('.phone').evaluate((phone) => innerHeight - scrollY - phone.getBoundingClientRect().bottom);
  await eventually(roomBelow).toBeGreaterThanOrEqual(0);
  await page.locator('#control-keyboardHeight').waitFor();
});
