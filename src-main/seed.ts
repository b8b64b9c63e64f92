import { randomInt } from 'node:crypto';

/** The settings with their own seed, or else one drawn now, which is then recorded with them. */
export function seeded<Settings extends { seed?: number }>(
  settings: Settings,
): Settings & { seed: number } {
  return { ...settings, seed: settings.seed ?? randomInt(1, 2 ** 31) };
}
