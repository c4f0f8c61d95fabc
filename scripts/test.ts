// npm test
import { runCommand } from '@manyways/cli';
import { runSteps } from './support/run-steps';

/** Scripts of the root package.json, in order. Those on one line run side by side, since each alone leaves time idle. */
const steps = [
  ['lint', 'format:check', 'types', 'docs:check'],
  ['test:unit'],
  ['build'],
  ['walk', 'numbers:check'],
  ['e2e'],
  ['pitfalls'],
];

await runCommand(async (args) => {
  if (args.length > 0)
    throw new Error(`npm test takes no arguments. Its parts do: ${steps.flat().join(', ')}.`);
  await runSteps(steps);
});
