// A patched copy goes by the name of its pitfall, and one without a patch by these.
export function healthyName(app: string): string {
  return `healthy-${app}`;
}

export function isHealthy(name: string): boolean {
  return name.startsWith(healthyName(''));
}
