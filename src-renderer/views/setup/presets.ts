import type { RunSettings } from '../../../src-core/settings/schema.ts';

export const PRESETS: Record<string, RunSettings> = {
  'Defaults: stop on convergence': {},
  'Quick look: 300 iterations': { iterations: 300, chains: 2 },
  'Thorough: 8 chains': { chains: 8 },
  'Zero-phase data': { phase: 0 },
  "The paper's conditions": { preset: 'paper' },
};
