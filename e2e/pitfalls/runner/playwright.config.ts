// The suite's own config, but with a project for each round of the pitfalls' scenarios.
import { join } from 'node:path';
import { defineConfig, type Fixtures, type Project } from '@playwright/test';
import suite from '../../playwright.config';
import { root } from '../../support/paths';
import type { Options } from '../../support/test';
import { folderFor, type Round } from './checks/rounds';

/** The clock is paused and the screen has settled before each look, so a longer wait would show nothing new. */
const PATIENCE_WITH_A_MISTAKE_MS = 1500;

function project(round: Round): Project<Options> {
  const fixtures: Fixtures<object, object, Options> = {
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    target: async ({}, provide, info) => {
      // A failure that was not expected would cost a new browser. The report has the real outcome either way.
      info.fail(round.isPatched);
      await provide({ name: round.name, production: folderFor(info.title, round) });
    },
  };
  return {
    name: round.name,
    testDir: join(root, 'e2e', 'scenarios'),
    grep: round.entries.map(({ title }) => new RegExp(title.replace(/[^\w\s]/g, '\\$&'))),
    grepInvert: /@traced/,
    workers: 1,
    expect: round.isPatched ? { timeout: PATIENCE_WITH_A_MISTAKE_MS } : {},
    // Playwright takes an option's fixture here as it does in `test.use`, though its types ask for a value.
    use: fixtures as Options,
  };
}

const rounds = JSON.parse(process.env.MANYWAYS_ROUNDS ?? '[]') as Round[];

export default defineConfig<Options>({ ...suite, reporter: 'json', projects: rounds.map(project) });
