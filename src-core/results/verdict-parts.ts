/** A run's summary, taken apart so that whoever shows it says each thing once, and alike. */
import type { Check } from '../checks/check.ts';
import type { PhaseReading } from '../checks/phase.ts';
import { verdictText } from '../diagnostics/verdict.ts';
import { circularMean, nearestPhase } from '../signal/phase.ts';
import { timeSpan } from '../units/figures.ts';
import type { RunSummary } from './result.ts';

export interface VerdictParts {
  /** Whether the chains have converged. */
  chains: string;
  /** Whether the model fits. A run of format 1 was not tested. */
  model?: string;
  /** Each failed check, by its name. */
  failures: string[];
  /** The run's other notes. */
  notes: string[];
}

export function outcomeOfCheck({ passed, barsUse }: Check): 'Passed' | 'Doubt' | 'Failed' {
  if (passed) return 'Passed';
  return barsUse ? 'Failed' : 'Doubt';
}

/** Those that bar the run's use come first, and those that passed last. */
export function checksByGravity({ checks = [] }: RunSummary): Check[] {
  const gravity = ({ passed, barsUse }: Check): number => Number(!passed) + Number(barsUse);
  return checks.toSorted((a, b) => gravity(b) - gravity(a));
}

export function isBarred({ checks = [] }: RunSummary): boolean {
  return checks.some(({ barsUse }) => barsUse);
}

/** The notes that the whole verdict does not already spell out. */
export function notesBesideVerdict({ notes, verdict }: RunSummary): string[] {
  return notes.filter((note) => !verdict.advice.includes(note));
}

export function verdictParts(summary: RunSummary): VerdictParts {
  const { verdict, checks } = summary;
  const unmet = checksByGravity(summary).filter(({ passed }) => !passed);
  const findings = {
    failures: unmet.map(
      ({ name, message, barsUse }) => `${barsUse ? 'Failed' : 'Note'} (${name}): ${message}`,
    ),
    notes: summary.notes.filter((note) => !unmet.some(({ message }) => message === note)),
  };
  if (!checks) return { chains: verdictText(verdict), ...findings };
  if (!verdict.converged && !isBarred(summary))
    return {
      chains: verdictText(verdict),
      model: 'No check of the model bars its use.',
      ...findings,
    };
  const model = unmet.reduce((text, { message }) => text.replace(message, ''), verdict.advice);
  return { chains: verdictText({ ...verdict, advice: '' }), model: model.trim(), ...findings };
}

/**
 * Angles repeat every 180°, so −89° and 77° nearly agree. Readings that agree are put together, and
 * others each as near the phase used as it can be.
 */
export function gatheredReadings({ phaseByTime = [], parameters }: RunSummary): PhaseReading[] {
  const used = parameters.phase_deg.mean;
  const angles = phaseByTime.map(({ phaseDeg }) => phaseDeg);
  const common = nearestPhase(circularMean(angles, 180), used);
  const agree = angles.every((angle) => Math.abs(nearestPhase(angle - common)) < 45);
  return phaseByTime.map((one) => ({
    ...one,
    phaseDeg: nearestPhase(one.phaseDeg, agree ? common : used),
  }));
}

/** Each time zone's blind phase and its sd, as the rows of a table. */
export function phaseRows(summary: RunSummary): string[][] {
  return gatheredReadings(summary).map(({ startS: start, endS: end, phaseDeg, sdDeg }) => [
    timeSpan({ start, end }),
    `${Math.round(phaseDeg)}° ± ${Math.round(sdDeg)}°`,
  ]);
}

/** Why a parameter has no interval. The chains hold the noise, but the user may not have set it. */
export function fixedText({ model }: RunSummary, name: string): string {
  const source = name === 'noise_sd' ? model?.noise.source : undefined;
  return source === 'neighbours' ? 'measured' : (source ?? 'held');
}
