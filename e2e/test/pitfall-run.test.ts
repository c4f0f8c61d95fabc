// Whole runs on a real app, with pitfalls that are faulty in ways that need no browser to find.
import { join } from 'node:path';
import { findAppIds } from '@manyways/analysis/apps';
import { scratchRepository } from '@manyways/analysis/testing';
import { expect, test, vi } from 'vitest';
import { prove } from '../pitfalls/runner/prove';

// Any program will do, since none is started. Without one, a machine that has no browser would install it here.
vi.stubEnv('CHROME_PATH', process.execPath);

const [app] = findAppIds();
const rule = { kind: 'architecture', rule: 'no-cycles', reports: 'main.tsx' };
const change = (file, hunk) => `--- a/apps/${app}/${file}\n+++ b/apps/${app}/${file}\n${hunk}\n`;
const prepending = (line) => change('src/main.tsx', `@@ -0,0 +1,1 @@\n+${line}`);

async function verdictOn(patch, check = rule) {
  const patchFile = join(scratchRepository({ 'change.patch': patch }), 'change.patch');
  const [verdict] = await prove([{ name: 'demo', app, check, patchFile }]);
  return verdict;
}

test.for([
  {
    fault: 'no longer applies',
    patch: change('src/main.tsx', '@@ -1,1 +1,1 @@\n-long gone\n+the mistake'),
    report: /no longer applies.*src\/main.tsx.*-long gone.*--edit demo/s,
  },
  { fault: 'does not build', patch: prepending('const = ;'), report: /^demo does not build/ },
  { fault: 'is harmless', patch: prepending('// Harmless.'), report: /passes with the patch too/ },
  {
    fault: 'names no scenario',
    patch: prepending('// Harmless.'),
    check: { kind: 'scenario', title: 'no such title', reports: 'Milk' },
    report: /Expected one scenario with "no such title" in its title, but 0 ran/,
  },
])('a pitfall that $fault fails, and is told so', { timeout: 60_000 }, async ({ patch, check, report }) => {
  expect(await verdictOn(patch, check)).toMatchObject({
    isCaught: false,
    report: expect.stringMatching(report),
  });
});
