/** What a run did about a setting that it was not given. */
import { hasBackground } from '../settings/schema.ts';
import { figure } from '../units/figures.ts';
import type { SavedRun } from './comparison.ts';

type Fallback = string | ((run: SavedRun) => string);

function estimated(parameter: string, otherwise = 'estimated'): Fallback {
  return ({ summary }) => {
    const found = summary.parameters[parameter];
    if (!found) return otherwise;
    if (!found.fixed) return `${figure(found.mean)} (estimated)`;
    const measured = parameter === 'noise_sd' && summary.model?.noise.source !== undefined;
    return figure(found.mean) + (measured ? ' (measured)' : '');
  };
}

/** A line's summary has its wavelet's stage. Its traces each stop by themselves. */
function ofSingleTrace(key: 'iterations' | 'burnIn'): Fallback {
  return ({ summary }) => (summary.traces > 1 ? 'set by each trace' : String(summary[key]));
}

/** By flag. */
const FALLBACKS: Record<string, Fallback> = {
  '--traces': 'all',
  '--inlines': 'all',
  '--crosslines': 'all',
  '--window': 'whole trace',
  '--gain': '0',
  '--wavelet-length': ({ wavelet }) => String(wavelet.time.length),
  '--phase': ({ settings }) => (settings.wavelet ? "the known wavelet's" : 'auto'),
  '--wavelet-traces': ({ settings }) => (settings.wavelet ? 'none' : 'those selected'),
  '--wavelet-sd': estimated('wavelet_sd', 'none'),
  '--zeros': 'mute',
  '--noise': ({ summary }) =>
    summary.model?.noise.model ?? (summary.noiseFloorDb === null ? 'white' : 'floored'),
  '--neighbours': '0',
  '--noise-sd': estimated('noise_sd'),
  '--snr': 'not held',
  '--lambda': estimated('lambda'),
  '--spike-sd': estimated('spike_sd'),
  '--offset': estimated('offset'),
  '--band': ({ summary }) => `${summary.bandHz.join(', ')} (measured)`,
  '--blueness': '0',
  '--background-band': ({ summary }) => figure(summary.model?.calibration?.backgroundHz ?? null),
  '--background-error': ({ settings }) => (hasBackground(settings) ? 'estimated' : 'none'),
  '--sampler': 'auto',
  '--chains': ({ summary }) => String(summary.chains),
  '--iterations': ofSingleTrace('iterations'),
  '--burn-in': ofSingleTrace('burnIn'),
  '--wavelet-sampler': 'auto',
  '--wavelet-iterations': ({ summary }) => String(summary.iterations),
  '--wavelet-burn-in': ({ summary }) => String(summary.burnIn),
};

export function valueUsed(flag: string, run: SavedRun): string {
  const fallback = FALLBACKS[flag] ?? 'none';
  return typeof fallback === 'string' ? fallback : fallback(run);
}
