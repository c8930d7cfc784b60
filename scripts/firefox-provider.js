import { playwright, PlaywrightBrowserProvider } from '@vitest/browser-playwright';
// Playwright 1.66 sends emulation.setMediaFeaturesOverride, which Firefox ESR 153 rejects.
import { firefox } from 'playwright-for-firefox';
import { findBrowser } from './find-browser.js';

class StockFirefoxProvider extends PlaywrightBrowserProvider {
  /** The moz-firefox channel drives an unpatched Firefox over WebDriver BiDi, with no driver. */
  async openBrowser() {
    this.launching ??= firefox.launch({ channel: 'moz-firefox', executablePath: findBrowser('firefox') });
    this.browser = await this.launching;
    return this.browser;
  }
}

/** A Vitest browser provider for the Firefox that is installed on this machine. */
export function firefoxProvider() {
  return { ...playwright(), providerFactory: (project) => new StockFirefoxProvider(project, {}) };
}
