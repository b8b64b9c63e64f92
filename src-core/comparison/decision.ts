/**
 * Says what separates the runs. Only a failed check or a well picks one: a run that explains more of
 * the data, or has a wider band, may be fitting noise.
 */
import { percent } from '../checks/check.ts';
import { frequency } from '../units/figures.ts';
import type { Contender, Decision, Scorecard, ScoredRun, WellTrial } from './scorecard.ts';
import { wrappedPhase } from './well-scores.ts';

type Evidence = Omit<Scorecard, 'decision'>;

/** The best of many delays may reach this on a log that has nothing to do with the trace. */
const CHANCE_SCORE = 0.35;
/** Sections that correlate at this look the same. */
const ALIKE = 0.95;
/** A rotation by less than this leaves a correlation above that. */
const PHASE_APART = 18;
/** A well fixes a phase to about half of this. */
const PHASE_APART_AT_WELL = 30;

interface Aspect {
  name: string;
  value(run: ScoredRun): number | null | undefined;
  /** Whether two values, the lower first, differ enough to speak of. */
  apart(low: number, high: number): boolean;
  text(value: number): string;
}

const ASPECTS: Aspect[] = [
  {
    name: 'phase',
    value: ({ phase }) => phase.deg,
    apart: (low, high) => Math.abs(wrappedPhase(high - low)) > PHASE_APART,
    text: (degrees) => `${Math.round(degrees) + 0}°`,
  },
  {
    name: 'the share of the data explained',
    value: ({ explained }) => explained,
    apart: (low, high) => high - low > 0.05,
    text: percent,
  },
  {
    name: 'the top of the band',
    value: ({ bandwidthHz }) => bandwidthHz?.[1],
    apart: (low, high) => high > 1.15 * low,
    text: frequency,
  },
  {
    name: 'lateral coherence',
    value: ({ coherence }) => coherence,
    apart: (low, high) => high - low > 0.05,
    text: (value) => value.toFixed(2),
  },
];

const list = (items: string[]): string => new Intl.ListFormat('en-GB').format(items);
const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);
const scoreOf = ({ well }: Contender): number => well?.correlation ?? 0;
const phaseErrorOf = ({ well }: Contender): number => Math.abs(well?.phaseErrorDeg ?? 0);
const scoreText = (one: Contender): string => scoreOf(one).toFixed(2);

function named(runs: ScoredRun[]): string {
  return `run${runs.length > 1 ? 's' : ''} ${list(runs.map(({ run }) => String(run)))}`;
}

function barringChecks({ failedChecks }: ScoredRun): string[] {
  return (failedChecks ?? []).filter(({ barsUse }) => barsUse).map(({ name }) => name);
}

export function decide(evidence: Evidence): Decision {
  const sound = evidence.runs.filter((run) => barringChecks(run).length === 0);
  const { keep, text } = choose(sound, evidence);
  const barred = evidence.runs.filter((run) => !sound.includes(run));
  const slow = sound.filter(({ converged }) => !converged);
  const cautions = [
    barred.length > 0 &&
      `Do not use ${named(barred)}, whose model does not fit the data (failed: ` +
        `${[...new Set(barred.flatMap(barringChecks))].join(', ')}).`,
    slow.length > 0 && `${capital(named(slow))} ${slow.length > 1 ? 'have' : 'has'} not converged.`,
  ];
  return { keep, text: [text, ...cautions].filter(Boolean).join(' ') };
}

function choose(sound: ScoredRun[], evidence: Evidence): Decision {
  if (sound.length === 0) return { keep: null, text: 'None of these runs is fit to keep.' };
  if (evidence.well) return chooseAtWell(sound, evidence, evidence.well);
  if (sound.length === 1) return { keep: sound[0].run, text: `Keep ${named(sound)}.` };
  return { keep: null, text: differences(sound, evidence) };
}

function chooseAtWell(sound: ScoredRun[], evidence: Evidence, well: WellTrial): Decision {
  const ranked = sound.toSorted((a, b) => scoreOf(b) - scoreOf(a));
  const close = ranked.filter((run) => scoreOf(ranked[0]) - scoreOf(run) <= well.margin);
  // The windows' delays hide most of a wrong phase from the score, so it counts by itself too.
  const level = close.filter((run) => !close.some((other) => isOutOfPhase(run, other)));
  const [best] = level;
  const at = `well ${well.name}`;
  if (scoreOf(ranked[0]) < CHANCE_SCORE) {
    const text =
      `No run matches ${at} (${scoreText(ranked[0])} at best), so it cannot decide. Check the trace, ` +
      "the log's times and the polarity.";
    return { keep: null, text };
  }
  if (phaseErrorOf(best) > 90) {
    const text =
      `Even the best at ${at}, ${named([best])}, is nearer the opposite polarity, so the scores ` +
      'mislead. Tie the runs, or hold a phase 180° away, and compare again.';
    return { keep: null, text };
  }
  const worse = ranked.filter((run) => !level.includes(run));
  const against = worse.length > 0 ? `, against ${list(worse.map((run) => loss(run, best)))}` : '';
  const lead =
    level.length === 1
      ? `Keep ${named(level)}: it matches ${at} at ${scoreText(best)}${against}.`
      : `${capital(at)} does not separate ${named(level)}: they match it at ` +
        `${list(level.map(scoreText))}${against}.`;
  const ahead = evidence.baselines
    .filter((one) => scoreOf(one) - scoreOf(best) > well.margin)
    .map(
      (one) => `${one.baseline === 'input' ? 'the input' : 'a Wiener filter'} (${scoreText(one)})`,
    );
  const beaten = ahead.length > 0 ? ` The well is matched better by ${list(ahead)}.` : '';
  return { keep: level.length === 1 ? best.run : null, text: lead + beaten };
}

function isOutOfPhase(run: ScoredRun, best: ScoredRun): boolean {
  return phaseErrorOf(run) - phaseErrorOf(best) > PHASE_APART_AT_WELL;
}

/** A worse run's score, with its phase where that is to blame. */
function loss(run: ScoredRun, best: ScoredRun): string {
  const why = isOutOfPhase(run, best) ? ` (${phaseErrorOf(run)}° out of phase)` : '';
  return `${scoreText(run)} for ${named([run])}${why}`;
}

function differences(sound: ScoredRun[], { runs, leastAgreement }: Evidence): string {
  const which = sound.length < runs.length ? named(sound) : 'the runs';
  const found = ASPECTS.flatMap((aspect) => spread(aspect, sound) ?? []);
  const advice = 'A well can tell which is right.';
  if (found.length > 0) return `${capital(which)} differ in ${list(found)}. ${advice}`;
  if (sound.length < runs.length || leastAgreement === null) return `No figure separates ${which}.`;
  // Rounded down, so that "or more" is true.
  const least = (Math.floor(100 * leastAgreement + 1e-9) / 100).toFixed(2);
  return leastAgreement >= ALIKE
    ? `Nothing separates the runs: their sections correlate at ${least} or more.`
    : `No figure separates the runs, yet two of their sections correlate at only ${least}. ${advice}`;
}

/** The two runs that lie furthest apart, if any do. */
function spread({ name, value, apart, text }: Aspect, runs: ScoredRun[]): string | undefined {
  const known = runs
    .map((run) => ({ run: run.run, at: value(run) ?? NaN }))
    .filter(({ at }) => Number.isFinite(at))
    .sort((a, b) => a.at - b.at);
  for (const [index, low] of known.entries()) {
    const high = known.slice(index + 1).findLast(({ at }) => apart(low.at, at));
    if (high)
      return `${name} (${text(low.at)} in run ${low.run}, ${text(high.at)} in run ${high.run})`;
  }
  return undefined;
}
