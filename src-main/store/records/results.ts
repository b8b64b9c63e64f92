/**
 * What a run concluded, as it is stored. To add a field, give it a line here: `optional` if older
 * runs go without it, or else with an upgrade that gives them one.
 */
import type { Check } from '../../../src-core/checks/check.ts';
import type { FitFigures } from '../../../src-core/checks/fit.ts';
import type { PhaseReading } from '../../../src-core/checks/phase.ts';
import type { Verdict } from '../../../src-core/diagnostics/verdict.ts';
import type {
  ParameterSummary,
  TimeZone,
  TraceSummary,
  WaveletEstimate,
} from '../../../src-core/results/result.ts';
import type { AppliedTie, TiedSummary } from '../../../src-core/tie/correction.ts';
import { specSchema } from './spec.ts';
import {
  asIs,
  count,
  dictionary,
  doubles,
  figure,
  flag,
  list,
  number,
  object,
  optional,
  text,
  versioned,
} from './codec.ts';

const verdict = object<Verdict>({
  converged: ['converged', flag],
  reason: ['reason', text],
  advice: ['advice', text],
});

const parameter = object<ParameterSummary>({
  mean: ['mean', figure],
  sd: ['sd', figure],
  q05: ['q05', figure],
  q95: ['q95', figure],
  rhat: ['rhat', figure],
  essBulk: ['essBulk', figure],
  essTail: ['essTail', figure],
  fixed: ['fixed', flag],
});

const check = object<Check>({
  name: ['name', text],
  passed: ['passed', flag],
  message: ['message', text],
  barsUse: ['barsUse', flag],
});

const phaseReading = object<PhaseReading>({
  startS: ['startS', number],
  endS: ['endS', number],
  phaseDeg: ['phaseDeg', figure],
  sdDeg: ['sdDeg', figure],
  samplingSdDeg: ['samplingSdDeg', figure],
});

const fit = object<FitFigures>({
  explained: ['explained', figure],
  explainable: ['explainable', figure],
  excess: ['excess', figure],
});

const timeZone = object<TimeZone>({
  start: ['start', number],
  time: ['time', number],
  end: ['end', number],
  wavelet: ['wavelet', doubles],
  bandHz: ['bandHz', list(figure)],
  signal: ['signal', doubles],
  noise: ['noise', doubles],
});

const tie = object<AppliedTie>({
  polarity: ['polarity', number],
  phaseDeg: ['phaseDeg', number],
  shift: ['shift', number],
  scale: ['scale', number],
  run: ['run', count],
  well: ['well', text],
  trace: ['trace', count],
  good: ['good', optional(flag)],
  correlation: ['correlation', optional(number)],
  chance: ['chance', optional(number)],
  stretched: ['stretched', optional(flag)],
});

export const runSummaryRecord = versioned(
  object<TiedSummary>({
    model: ['model', optional(asIs(specSchema))],
    chains: ['chains', count],
    burnIn: ['burnIn', count],
    iterations: ['iterations', count],
    drawsPerChain: ['drawsPerChain', count],
    verdict: ['verdict', verdict],
    usable: ['usable', optional(flag)],
    checks: ['checks', optional(list(check))],
    explained: ['explained', optional(figure)],
    traces: ['traces', count],
    tracesConverged: ['tracesConverged', count],
    mpsrf: ['mpsrf', figure],
    noiseFloorDb: ['noiseFloorDb', figure],
    kurtosisPhaseDeg: ['kurtosisPhaseDeg', figure],
    phaseByTime: ['phaseByTime', optional(list(phaseReading))],
    bandHz: ['bandHz', list(figure)],
    notes: ['notes', list(text)],
    parameters: ['parameters', dictionary(parameter, ['phase_deg'])],
    tie: ['tie', optional(tie)],
  }),
);

export const traceSummary = object<TraceSummary>({
  dead: ['dead', flag],
  verdict: ['verdict', verdict],
  iterations: ['iterations', count],
  lambda: ['lambda', figure],
  noiseSd: ['noiseSd', figure],
  fit: ['fit', optional(fit)],
});

export const traceSummaryRecord = versioned(traceSummary);

export const waveletRecord = versioned(
  object<WaveletEstimate & { byTime?: TimeZone[] }>({
    time: ['time', doubles],
    amplitude: ['amplitude', doubles],
    sd: ['sd', doubles],
    q05: ['q05', doubles],
    q95: ['q95', doubles],
    byTime: ['byTime', optional(list(timeZone))],
  }),
);
