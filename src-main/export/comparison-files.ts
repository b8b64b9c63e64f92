import type { Comparison, TraceComparison } from '../../src-core/comparison/comparison.ts';
import {
  BASELINES,
  contendersOf,
  type Contender,
  type Scorecard,
  type ScoredRun,
} from '../../src-core/comparison/scorecard.ts';
import { csvHeader, csvRows } from '../../src-core/formats/csv-writer.ts';
import { rangesOf } from '../../src-core/settings/ranges.ts';
import type { GrowingFile } from './growing-file.ts';
import { snakeCasedDeep } from './snake-case.ts';
import { csvTable, type Columns } from './table-files.ts';

/** A comparison's figures, without its series. */
export function comparisonJson(comparison: Comparison): unknown {
  const { runs, dt, traces, start, end, settings, agreement, spikes, seedGroups, notes } =
    comparison;
  const { scorecard } = comparison;
  const { well } = scorecard;
  return snakeCasedDeep({
    decision: scorecard.decision,
    runs: runs.map((run, index) => ({
      ...run,
      shiftS: run.shift * dt,
      ...contenderJson(scorecard.runs[index]),
    })),
    baselines: scorecard.baselines.map(contenderJson),
    common: {
      traces: traces.length,
      traceRanges: rangesOf(traces),
      tracesMeasured: scorecard.tracesMeasured,
      startS: start,
      endS: end,
      dtS: dt,
    },
    well: well && {
      name: well.name,
      trace: well.trace,
      bandHz: well.bandHz,
      windows: well.windows.map((window) => ({ startS: window.start, endS: window.end })),
      margin: well.margin,
      notes: well.notes,
      guesses: well.guesses,
    },
    settings,
    agreement,
    spikes,
    seedGroups,
    notes,
  });
}

function contenderJson(one: Contender): object {
  const { bandwidthHz, coherence, well } = one;
  return {
    ...('run' in one
      ? {
          phaseDeg: one.phase.deg,
          phaseSdDeg: one.phase.sdDeg,
          phaseHeld: one.phase.held,
          explained: one.explained,
          failedChecks: one.failedChecks,
          tie: one.tie,
        }
      : { baseline: one.baseline }),
    bandwidthHz,
    coherence,
    well: well && {
      correlation: well.correlation,
      byWindow: well.byWindow,
      phaseErrorDeg: well.phaseErrorDeg,
      delayS: well.delay,
    },
  };
}

/** The files with rows for each trace. Any trace of the comparison serves as the `example`. */
export function comparedTraceFiles(
  ids: number[],
  example: TraceComparison,
): GrowingFile<TraceComparison[]>[] {
  const tables = { 'comparison.csv': estimateColumns, 'spikes.csv': spikeColumns };
  return Object.entries(tables).map(([name, columnsOf]) => ({
    name,
    head: () => [csvHeader(Object.keys(columnsOf(example, ids)))],
    rows: (traces) => traces.map((one) => csvRows(Object.values(columnsOf(one, ids)))),
  }));
}

export function comparisonFiles(comparison: Comparison): GrowingFile<TraceComparison[]>[] {
  const ids = comparison.runs.map(({ run }) => run);
  return [
    ...comparedTraceFiles(ids, comparison.trace),
    { name: 'wavelets.csv', head: () => csvTable(waveletColumns(comparison)) },
    { name: 'agreement.csv', head: () => csvTable(agreementColumns(comparison)) },
    { name: 'comparison_scores.csv', head: () => csvTable(scoreColumns(comparison.scorecard)) },
    { name: 'comparison_spectra.csv', head: () => csvTable(spectrumColumns(comparison.scorecard)) },
    {
      name: 'comparison.json',
      head: () => [JSON.stringify(comparisonJson(comparison), null, 2), '\n'],
    },
  ];
}

function estimateColumns(one: TraceComparison, ids: number[]): Columns {
  const { trace, time, data, aligned, pooled } = one;
  const columns: Columns = { trace: time.map(() => trace), time_s: time, data };
  const named = [
    ...aligned.map((moments, index) => ({ suffix: ids[index], ...moments })),
    ...pooled.map((moments) => ({ suffix: `pooled_${moments.runs.join('_')}`, ...moments })),
  ];
  for (const { suffix, reflectivity, reflectivitySd, spikeProbability } of named) {
    columns[`reflectivity_${suffix}`] = reflectivity;
    columns[`reflectivity_sd_${suffix}`] = reflectivitySd;
    columns[`spike_probability_${suffix}`] = spikeProbability;
  }
  return columns;
}

function spikeColumns({ trace, spikes }: TraceComparison, ids: number[]): Columns {
  const columns: Columns = {
    trace: spikes.map(() => trace),
    time_s: spikes.map(({ time }) => time),
    amplitude: spikes.map(({ amplitude }) => amplitude),
    runs: spikes.map(({ foundBy }) => foundBy.length),
  };
  for (const id of ids) columns[`found_${id}`] = spikes.map((s) => Number(s.foundBy.includes(id)));
  return columns;
}

function waveletColumns({ runs, wavelets }: Comparison): Columns {
  const columns: Columns = { time_s: wavelets.time };
  wavelets.runs.forEach(({ amplitude, sd }, index) => {
    columns[`amplitude_${runs[index].run}`] = amplitude;
    columns[`amplitude_sd_${runs[index].run}`] = sd;
  });
  return columns;
}

/** A row for each pair of runs. */
function agreementColumns({ runs, agreement }: Comparison): Columns {
  const pairs = runs.flatMap((_, i) => runs.slice(i + 1).map((_, k) => [i, i + 1 + k]));
  const columns: Columns = {
    run: pairs.map(([i]) => runs[i].run),
    other_run: pairs.map(([, j]) => runs[j].run),
  };
  const { wavelet, reflectivity, spikeProbability } = agreement;
  const named = { wavelet, reflectivity, spike_probability: spikeProbability };
  for (const [name, { aligned, inPlace }] of Object.entries(named)) {
    columns[`${name}_aligned`] = pairs.map(([i, j]) => aligned[i][j] ?? NaN);
    columns[`${name}_in_place`] = pairs.map(([i, j]) => inPlace[i][j] ?? NaN);
  }
  return columns;
}

/** A row for each run, and then for each baseline. */
function scoreColumns(card: Scorecard): Columns {
  const contenders = contendersOf(card);
  type Cell = number | boolean | null | undefined;
  const column = (cell: (one: Contender) => Cell): number[] =>
    contenders.map((one) => Number(cell(one) ?? NaN));
  const ofRun = (cell: (run: ScoredRun) => Cell): number[] =>
    column((one) => ('run' in one ? cell(one) : null));
  const flags = Object.keys(BASELINES).map((name) => [
    name,
    column((one) => 'baseline' in one && one.baseline === name),
  ]);
  return {
    run: ofRun(({ run }) => run),
    ...Object.fromEntries(flags),
    phase_deg: ofRun(({ phase }) => phase.deg),
    phase_sd_deg: ofRun(({ phase }) => phase.sdDeg),
    explained: ofRun(({ explained }) => explained),
    bandwidth_low_hz: column(({ bandwidthHz }) => bandwidthHz?.[0]),
    bandwidth_high_hz: column(({ bandwidthHz }) => bandwidthHz?.[1]),
    coherence: column(({ coherence }) => coherence),
    converged: ofRun(({ converged }) => converged),
    failed_checks: ofRun(({ failedChecks }) => failedChecks?.length),
    tie_correlation: ofRun(({ tie }) => tie?.correlation),
    well_correlation: column(({ well }) => well?.correlation),
    well_phase_error_deg: column(({ well }) => well?.phaseErrorDeg),
    well_delay_s: column(({ well }) => well?.delay),
  };
}

function spectrumColumns(card: Scorecard): Columns {
  const columns: Columns = { frequency_hz: card.frequencyHz };
  for (const one of contendersOf(card))
    columns[`power_db_${'run' in one ? one.run : one.baseline}`] = one.spectrumDb;
  return columns;
}
