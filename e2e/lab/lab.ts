// The fixture of the lab's tests. The site is served from dist/ under a base path, on the real clock.
import { join } from 'node:path';
import { test as base, expect, type FrameLocator, type Locator, type Page } from '@playwright/test';
import { audit } from '../support/axe';
import { root } from '../support/paths';
import { startSite } from '../support/server';

export class Lab {
  readonly heading: Locator;

  constructor(
    readonly page: Page,
    readonly address: string,
  ) {
    this.heading = page.getByRole('heading', { level: 1 });
  }

  async open(hash: string): Promise<void> {
    await this.page.goto(this.address + hash);
    await this.heading.waitFor();
  }

  /** The app in the frame of that title. */
  frame(title: string): FrameLocator {
    return this.page.getByTitle(title, { exact: true }).and(this.page.locator('iframe')).contentFrame();
  }

  /** Runs axe in dark and in light. The apps inside the frames are audited by the parity project. */
  async expectAccessible(): Promise<void> {
    const found = await audit(this.page, { rules: { 'target-size': { enabled: true } } });
    expect(found, 'what axe finds').toEqual([]);
  }

  /** Narrows the window to a small phone's, and leaves it so. */
  async expectToFitAPhone(): Promise<void> {
    await this.page.setViewportSize({ width: 320, height: 640 });
    expect(await this.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  }
}

export const test = base.extend<{ lab: Lab }, { siteFolder: string; siteAddress: string }>({
  // A new tab costs as much as a short test. Playwright clears this one's storage, routes and settings in between.
  reuseContext: true,

  siteFolder: [join(root, 'dist'), { option: true, scope: 'worker' }],

  siteAddress: [
    async ({ siteFolder }, provide) => {
      const site = await startSite();
      await provide(site.addressOf(siteFolder));
      site.close();
    },
    { scope: 'worker' },
  ],

  lab: async ({ context, page, siteAddress }, provide) => {
    const problems: string[] = [];
    context.on('weberror', (error) => problems.push(`uncaught: ${error.error().stack}`));
    context.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) problems.push(message.text());
    });
    context.on('request', (request) => {
      if (!request.url().startsWith(siteAddress)) problems.push(`outside the site: ${request.url()}`);
    });
    await provide(new Lab(page, siteAddress));
    expect(problems, 'errors, warnings and stray requests').toEqual([]);
  },
});

export { expect };
