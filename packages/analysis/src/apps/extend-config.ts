import path from 'node:path';
import { loadConfigFromFile, mergeConfig, type UserConfig, type UserConfigFnPromise } from 'vite';
import { findApp, repositoryRoot } from './find-apps';
import type { App } from './types';

/**
 * The apps' one Vite config with additions, for the app whose folder is the current one. A task that is a config
 * starts in half the time of a script that calls Vite, and each runs once for every app.
 */
export function extendAppConfig(additions: (app: App) => UserConfig): UserConfigFnPromise {
  return async (env) => {
    const base = await loadConfigFromFile(env, path.join(repositoryRoot, 'packages/host/vite.config.ts'));
    return mergeConfig(base?.config ?? {}, additions(findApp(path.basename(process.cwd()))));
  };
}
