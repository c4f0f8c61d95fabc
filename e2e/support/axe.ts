import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import type Axe from 'axe-core';

declare global {
  interface Window {
    axe: typeof Axe;
  }
}

/** Dark comes first, so that each look follows a change of scheme and is painted afresh. */
export const schemes = ['dark', 'light'] as const;

/** What axe finds in dark and in light. It leaves the page's frames alone. */
export async function audit(page: Page, options: Axe.RunOptions): Promise<string[]> {
  // Loading axe costs more than running it, so a document keeps its copy. AxeBuilder would load one for each run.
  if (!(await page.evaluate(() => 'axe' in window)))
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));

  const found: string[] = [];
  for (const colorScheme of schemes) {
    await page.emulateMedia({ colorScheme });
    const violations = await page.evaluate(findViolations, options);
    found.push(...violations.map((violation) => `${colorScheme}: ${violation}`));
  }
  return found;
}

/** Runs in the page. */
async function findViolations(options: Axe.RunOptions): Promise<string[]> {
  // Axe yields through timers of no length, which a paused clock would never run.
  const { setTimeout } = window;
  const yielding = (run: () => void, ms = 0): unknown => (ms > 0 ? setTimeout(run, ms) : queueMicrotask(run));
  Object.assign(window, { setTimeout: yielding });
  try {
    const { violations } = await window.axe.run({ ...options, iframes: false, resultTypes: ['violations'] });
    return violations.flatMap(({ help, nodes }) => nodes.map(({ html }) => `${help}: ${html}`));
  } finally {
    Object.assign(window, { setTimeout });
  }
}
