// Not named vitest.config.ts, which Vitest would also find when it is run inside one package.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { defineConfig } from 'vitest/config';
import root from './package.json' with { type: 'json' };

const folders = globSync(root.workspaces, {
  cwd: import.meta.dirname,
  onlyDirectories: true,
  expandDirectories: false,
  absolute: true,
});

// All unit tests in one run, which starts up once. A package's Vitest config applies; its Vite config does not.
const projects = folders.map((folder) => {
  const config = path.join(folder, 'vitest.config.ts');
  const name = `@manyways/${path.basename(folder)}`;
  return existsSync(config) ? config : { root: folder, test: { name, include: ['test/**/*.test.{ts,tsx}'] } };
});

// Vitest leaves one core idle by default, which is half of a small machine. Its workers must stay processes:
// BroadcastChannel crosses threads, so the storage tests would hear each other.
export default defineConfig({ test: { projects, maxWorkers: '100%' } });
