// The fixtures of every scenario. One that asks only for `app` needs only the markup, and runs against any
// implementation. One that asks for `host` or `other` needs the controls.
import { test as base, type BrowserContextOptions } from '@playwright/test';
import { App } from './app';
import { expect } from './expect';
import { Host } from './host';
import { startSite, type Site } from './server';
import { Tabs } from './tabs';
import type { Build, Target } from './targets';

export interface Options {
  target: Target;
}

interface Fixtures {
  build: Build;
  /** Asks for a browser profile of the scenario's own, with these options. */
  ownProfile: BrowserContextOptions | null;
  address: string;
  tabs: Tabs;
  app: App;
  host: Host;
  /** A second tab on the same app. */
  other: App;
}

const noControls = 'for lack of the controls';

export const test = base.extend<Fixtures & Options, { site: Site; reusedTabs: Tabs }>({
  target: [{ name: '', url: '' }, { option: true }],
  build: ['production', { option: true }],
  ownProfile: [null, { option: true }],

  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const site = await startSite();
      await provide(site);
      site.close();
    },
    { scope: 'worker' },
  ],

  reusedTabs: [async ({ browser }, provide) => provide(await Tabs.open(browser)), { scope: 'worker' }],

  address: async ({ target, build, site }, provide, info) => {
    if ('url' in target) return provide(target.url.replace(/#.*/, ''));
    const folder = target[build];
    if (!folder) return info.skip(true, `for lack of a ${build} build`);
    await provide(site.addressOf(folder));
  },

  tabs: async ({ browser, reusedTabs, ownProfile, target }, provide) => {
    // An outside app may keep its tasks anywhere, and may need timers in order to render.
    const outside = 'url' in target;
    const tabs = outside || ownProfile ? await Tabs.open(browser, ownProfile ?? {}) : reusedTabs;
    if (outside) await tabs.context.clock.resume();
    await provide(tabs);
    await (tabs === reusedTabs ? tabs.wipe() : tabs.context.close());
    expect(tabs.takeProblems(), 'errors and warnings in the console').toEqual([]);
  },

  app: async ({ address, tabs }, provide) => provide(new App(await tabs.page(0), address)),

  other: async ({ address, tabs, target }, provide, info) => {
    info.skip('url' in target, noControls);
    await provide(new App(await tabs.page(1), address));
  },

  host: async ({ app, target }, provide, info) => {
    info.skip('url' in target, noControls);
    await provide(new Host(app));
  },
});

export { expect };
