// What the scenarios run against. Each target becomes a Playwright project of the same name.
import { join } from 'node:path';

export type Build = 'production' | 'development' | 'traced';

/** Built folders of an app that the host starts, so that it has the controls. */
export interface BuiltTarget {
  name: string;
  production: string;
  /** Without it, the scenarios of the development build are left out. */
  development?: string;
  /** The instrumented build, on which the core scenarios run a second time. */
  traced?: string;
}

/** An implementation that someone else serves. It has the markup, but not the controls. */
export interface OutsideTarget {
  name: string;
  url: string;
}

export type Target = BuiltTarget | OutsideTarget;

export function appTarget(app: { id: string; dir: string }): BuiltTarget {
  const folder = (build: Build): string => join(app.dir, 'dist', build);
  return {
    name: app.id,
    production: folder('production'),
    development: folder('development'),
    traced: folder('traced'),
  };
}
