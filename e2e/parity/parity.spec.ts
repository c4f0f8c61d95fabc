// Every app is compared with the first, as captured in this same run. No picture is stored.
import { writeFile } from 'node:fs/promises';
import { currentPlan } from '../runner/plan';
import { App } from '../support/app';
import { audit, schemes } from '../support/axe';
import { Tabs } from '../support/tabs';
import { expect, test as base } from '../support/test';
import { capture } from './capture';
import { tour } from './tour';

const [first, ...others] = currentPlan().targets;
const narrow = { viewport: { width: 320, height: 568 } };
const wcag22AA = { runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] };

const test = base.extend({
  reference: [
    async ({ browser, site }, provide) => {
      const tabs = await Tabs.open(browser, narrow);
      const app = new App(await tabs.page(), site.addressOf(first.production));
      const captures = {};
      await tour(app, async (state) => {
        captures[state] = await capture(app.page);
      });
      await tabs.context.close();
      await provide(captures);
    },
    { scope: 'worker' },
  ],
});

test.use({ ownProfile: narrow });
test.describe.configure({ mode: 'parallel' });

test(`axe finds nothing in ten states of ${first.name}, light or dark @A1`, async ({ app }) => {
  test.slow();
  await tour(app, async (state) => expect.soft(await audit(app.page, wcag22AA), state).toEqual([]));
});

test('axe does find a nameless button, and text that is faint in one scheme alone', async ({ app }) => {
  await app.visit();
  await app.page.evaluate(() => {
    document.body.innerHTML = '<button></button><p style="color: light-dark(black, #333)">Faint</p>';
  });
  expect(await audit(app.page, wcag22AA)).toEqual([
    expect.stringMatching(/^dark: .*<button>/),
    expect.stringMatching(/^dark: .*contrast.*Faint/),
    expect.stringMatching(/^light: .*<button>/),
  ]);
});

for (const { name, production } of others) {
  test(`${name} has the pixels and the accessibility tree of ${first.name} in ten states @A1`, async ({
    tabs,
    site,
    reference,
  }, info) => {
    const app = new App(await tabs.page(), site.addressOf(production));
    await tour(app, async (state) => {
      const [actual, expected] = [await capture(app.page), reference[state]];
      expect.soft(actual.tree, `${state}: the accessibility tree`).toBe(expected.tree);

      const differing = schemes.filter((scheme) => !actual[scheme].equals(expected[scheme]));
      expect
        .soft(differing, `${state}: schemes whose pictures differ, kept in ${info.outputDir}`)
        .toEqual([]);
      for (const scheme of differing) {
        await writeFile(info.outputPath(`${state}, ${scheme}, ${name}.png`), actual[scheme]);
        await writeFile(info.outputPath(`${state}, ${scheme}, ${first.name}.png`), expected[scheme]);
      }

      // Of the same markup and pixels axe can only say the same, so it runs again where the markup differs.
      if (actual.html !== expected.html) expect.soft(await audit(app.page, wcag22AA), state).toEqual([]);
    });
  });
}
