import { isBarred } from '../../src-core/results/verdict-parts.ts';
import type { RunSettings } from '../../src-core/settings/schema.ts';
import { selectedTracesText } from '../../src-core/settings/text.ts';
import type { RunRecord, RunStatus } from '../../src-main/workbench/api.ts';
import { inWindowWords } from './messages.ts';

export type Tone = 'good' | 'warn' | 'bad' | 'muted';

const PARAMETER_LABELS: Record<string, string> = {
  lambda: 'Spike rate λ',
  noise_sd: 'Noise sd',
  spike_sd: 'Spike sd',
  offset: 'Offset',
  phase_deg: 'Phase (°)',
  wavelet_sd: 'Wavelet sd',
};

export function parameterLabel(name: string): string {
  return PARAMETER_LABELS[name] ?? name.replaceAll('_', ' ');
}

export function tracesText(settings: RunSettings): string {
  return selectedTracesText(settings) || 'all traces';
}

export function windowText({ window, horizon }: RunSettings): string {
  if (!window) return 'whole trace';
  return `${window.start} to ${window.end} s${horizon ? ` from ${horizon.name}` : ''}`;
}

export function runTitle({ run, name, settings }: RunRecord): string {
  const wells = settings.wells
    ? `, with ${settings.wells.map((well) => well.name).join(', ')}`
    : '';
  return `#${run} ${name || tracesText(settings) + wells}`;
}

export function isUnfinished({ status }: RunRecord): boolean {
  return status === 'queued' || status === 'running';
}

export interface Outcome {
  text: string;
  sign: string;
  tone: Tone;
}

const SIGNS: Record<RunStatus, string> = {
  queued: '…',
  running: '▸',
  done: '✓',
  paused: '‖',
  cancelled: '⊘',
  interrupted: '↯',
  failed: '✕',
};

/** For a run that was under way when the server was last heard from. */
export const OUT_OF_CONTACT: Outcome = { text: 'no contact', sign: '?', tone: 'bad' };

/** A word and a sign for how a run stands, so that its colour never speaks alone. */
export function outcomeOf({ status, summary }: RunRecord): Outcome {
  if (status !== 'done' || !summary) {
    return { text: status, sign: SIGNS[status], tone: status === 'failed' ? 'bad' : 'muted' };
  }
  const { converged } = summary.verdict;
  const text = converged ? 'converged' : 'not converged';
  if (isBarred(summary)) return { text: `${text}, not usable`, sign: '!', tone: 'bad' };
  return converged ? { text, sign: '✓', tone: 'good' } : { text, sign: '△', tone: 'warn' };
}

export function messageOf(error: unknown): string {
  return inWindowWords(error instanceof Error ? error.message : String(error));
}
