import { isBarred } from '../../src-core/results/verdict-parts.ts';
import type { RunSettings } from '../../src-core/settings/schema.ts';
import { selectedTracesText } from '../../src-core/settings/text.ts';
import type { RunRecord } from '../../src-main/workbench/api.ts';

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
  return `#${run} ${name || tracesText(settings)}`;
}

export function isUnfinished({ status }: RunRecord): boolean {
  return status === 'queued' || status === 'running';
}

/** A word and a sign for how a run stands, so that its colour never speaks alone. */
export function outcomeOf({ status, summary }: RunRecord): {
  text: string;
  sign: string;
  tone: Tone;
} {
  if (status === 'failed') return { text: status, sign: '✕', tone: 'bad' };
  if (status !== 'done' || !summary) return { text: status, sign: '○', tone: 'muted' };
  if (isBarred(summary)) return { text: 'not usable', sign: '✕', tone: 'bad' };
  return summary.verdict.converged
    ? { text: 'converged', sign: '✓', tone: 'good' }
    : { text: 'not converged', sign: '△', tone: 'warn' };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
