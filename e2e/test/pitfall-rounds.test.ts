import { expect, test } from 'vitest';
import { folderFor, planRounds, roundOf } from '../pitfalls/runner/checks/rounds';

const pair = (title, folder) => [
  { title, folder, isPatched: true },
  { title, folder: 'healthy', isPatched: false },
];

test('pitfalls of different scenarios share one patched round and one healthy round', () => {
  const rounds = planRounds([...pair('adds', 'a'), ...pair('toggles', 'b')]);
  expect(rounds.map(({ isPatched, entries }) => [isPatched, entries.map(({ folder }) => folder)])).toEqual([
    [true, ['a', 'b']],
    [false, ['healthy', 'healthy']],
  ]);
});

test('each scenario runs on its own copy, also when two pitfalls name the same one', () => {
  const entries = [...pair('adds', 'a'), ...pair('toggles', 'b'), ...pair('adds', 'c')];
  const rounds = planRounds(entries);
  const folders = entries.map((entry) => folderFor(`Enter ${entry.title} a task`, roundOf(entry, rounds)));
  expect(folders).toEqual(['a', 'healthy', 'b', 'healthy', 'c', 'healthy']);
});

test('a scenario that two pitfalls name by different words runs on neither copy', () => {
  const [round] = planRounds([...pair('Enter', 'a'), ...pair('adds', 'b')]);
  expect(() => folderFor('Enter adds a task', round)).toThrow('"Enter" and "adds" name the same scenario');
});
