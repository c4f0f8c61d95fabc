// npm test
import { runCommand } from '@manyways/cli';
import { runSteps } from './support/run-steps';

/** Scripts of the root package.json, in order. Those on one line use one core each, and run side by side. */
const steps = [
  ['lint', 'format:check', 'types', 'docs:check'],
  ['test:unit'],
  ['build'],
  ['numbers:check'],
  ['e2e'],
  ['walk'],
  ['pitfalls'],
];

await runCommand(async (args) => {
  if (args.length > 0)
    throw new Error(`npm test takes no arguments. Its parts do: ${steps.flat().join(', ')}.`);
  await runSteps(steps);
});
