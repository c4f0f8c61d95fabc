// An app's `measure` task, run after `build:traced`. It makes the production build once more, in memory and with a
// source map. Turbo keeps the result until the app changes.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';
import type { App } from '../apps';
import { extendAppConfig } from '../apps/extend-config';
import type { Measures } from '../figures';
import { measuresFile } from './files';
import { measureBundle } from './measure-bundle';
import { measurePaths } from './measure-paths';

function measuring(app: App): Plugin {
  return {
    name: 'manyways:measure',
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        const measures: Measures = {
          bundle: measureBundle(app, bundle),
          paths: await measurePaths(path.join(app.dir, 'dist/traced'), console.warn),
        };
        writeFileSync(measuresFile(app), JSON.stringify(measures));
      },
    },
  };
}

export default extendAppConfig((app) => ({
  logLevel: 'error',
  plugins: [measuring(app)],
  build: { write: false, sourcemap: 'hidden' },
}));
