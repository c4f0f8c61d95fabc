// The checks that are scenarios of the suite. One run of Playwright has them all.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { JSONReport, JSONReportSpec, JSONReportSuite } from '@playwright/test/reporter';
import { playwrightCli } from '../../../support/paths';
import { builtFolder } from '../copy';
import { isHealthy } from '../names';
import { planRounds, roundOf, type Entry } from './rounds';
import { outputOf, type Result, type Trial } from './trial';

type ScenarioTrial = Trial<'scenario'>;

/** Runs the trials, and returns the means to look up the result of each. */
export async function tryScenarios(
  trials: ScenarioTrial[],
  scratch: string,
): Promise<(trial: ScenarioTrial) => Result> {
  const rounds = planRounds(trials.map(entryOf));
  const reportFile = join(scratch, 'report.json');
  const config = '--config=e2e/pitfalls/runner/playwright.config.ts';
  const output = await outputOf([playwrightCli, 'test', config, `--output=${join(scratch, 'output')}`], {
    MANYWAYS_ROUNDS: JSON.stringify(rounds),
    PLAYWRIGHT_JSON_OUTPUT_FILE: reportFile,
  });
  if (!existsSync(reportFile)) return () => ({ status: 'void', report: `Playwright crashed.\n${output}` });
  const report = JSON.parse(readFileSync(reportFile, 'utf8')) as JSONReport;
  return (trial) => readScenario(report, roundOf(entryOf(trial), rounds)?.name ?? '', trial.check.title);
}

function entryOf({ check, copy }: ScenarioTrial): Entry {
  return { title: check.title, folder: builtFolder(copy), isPatched: !isHealthy(copy.name) };
}

export function readScenario({ suites, errors }: JSONReport, project: string, title: string): Result {
  const runs = suites
    .flatMap(specsOf)
    .filter((spec) => spec.title.includes(title))
    .flatMap(({ tests }) => tests.filter(({ projectName }) => projectName === project));
  if (runs.length !== 1) {
    const fault = `Expected one scenario with "${title}" in its title, but ${runs.length} ran.`;
    return { status: 'void', report: [fault, ...errors.map(({ message }) => message)].join('\n') };
  }

  const { status = 'skipped', error } = runs[0]?.results[0] ?? {};
  if (status === 'passed') return { status };
  const report = stripVTControlCharacters(error?.message ?? '');
  // A time-out, a lost browser and an error in a fixture fail a scenario too, but at no `expect` of its own.
  const isOwn = error?.location?.file.endsWith('.spec.ts') && /^(Error: )?expect\(/m.test(report);
  if (status === 'failed' && isOwn) return { status, report };
  return {
    status: 'void',
    report: `The scenario ended as "${status}", at no assertion of its own.\n${report}`,
  };
}

function specsOf({ specs, suites = [] }: JSONReportSuite): JSONReportSpec[] {
  return [...specs, ...suites.flatMap(specsOf)];
}
