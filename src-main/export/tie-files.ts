import { csvHeader } from '../../src-core/formats/csv-writer.ts';
import { correctionOf } from '../../src-core/tie/correction.ts';
import { judgementText } from '../../src-core/tie/notes.ts';
import type { Match, Tie } from '../../src-core/tie/tie.ts';
import { wholeFiles, type NamedBytes } from './growing-file.ts';
import { snakeCasedDeep } from './snake-case.ts';
import { csvTable, type Columns } from './table-files.ts';
import { tiePlot } from './tie-plot.ts';

const MATCHES = ['synthetic', 'seismic', 'estimate'] as const;

/** A tie's figures, without its series. Times are in seconds and depths in metres. */
export function tieJson(tie: Tie, more: object = {}): unknown {
  const { well, trace, offset, judgement, stretch, bandHz, delays, log, tops, notes, guesses } =
    tie;
  const figures = ({ correlation, windows, fit }: Match): object => ({ correlation, windows, fit });
  return snakeCasedDeep({
    ...more,
    well,
    trace,
    offset: offset ?? null,
    ...judgement,
    verdict: judgementText(judgement),
    stretch: stretch ? { delays: stretch.range, strain: stretch.strain } : null,
    bandHz,
    delays,
    log: { start: log.start, end: log.end },
    ...Object.fromEntries(MATCHES.map((name) => [name, figures(tie[name])])),
    correction: correctionOf(tie),
    tops,
    notes,
    guesses,
  });
}

export function tieFiles(tie: Tie): NamedBytes {
  const { time, log, synthetic, seismic, estimate, stretch, wavelet } = tie;
  const contents = {
    'tie.csv': csvTable({
      time_s: time,
      data: synthetic.observed,
      synthetic: synthetic.predicted,
      seismic_in_band: seismic.observed,
      estimate_in_band: estimate.observed,
      log_in_band: estimate.predicted,
      ...(stretch && { log_delay_s: stretch.delay }),
    }),
    'log.csv': csvTable({
      time_s: time,
      depth_m: log.depth,
      impedance: log.impedance,
      reflectivity: log.reflectivity,
    }),
    'windows.csv': csvTable(windowColumns(tie)),
    'tops.csv': topsTable(tie),
    'well-wavelet.csv': csvTable({ time_s: wavelet.time, amplitude: wavelet.amplitude }),
    'tie.json': [`${JSON.stringify(tieJson(tie), null, 2)}\n`],
    'tie.svg': [tiePlot(tie)],
  };
  return wholeFiles(contents);
}

function windowColumns(tie: Tie): Columns {
  const columns: Columns = {
    start_s: tie.seismic.windows.map(({ start }) => start),
    end_s: tie.seismic.windows.map(({ end }) => end),
  };
  for (const name of MATCHES) {
    const { windows, fit } = tie[name];
    columns[`${name}_delay_s`] = windows.map(({ delay }) => delay);
    columns[`${name}_correlation`] = windows.map(({ correlation }) => correlation);
    columns[`${name}_unshifted`] = windows.map(({ unshifted }) => unshifted);
    columns[`${name}_fitted_delay_s`] = fit.windows.map(({ delay }) => delay);
    columns[`${name}_fitted_correlation`] = fit.windows.map(({ correlation }) => correlation);
  }
  return columns;
}

/** A name is written as a heading would be, so that it cannot act as a formula. */
function topsTable({ tops }: Tie): string[] {
  return [
    csvHeader(['depth_m', 'log_time_s', 'time_s', 'name']),
    ...tops.map(
      ({ depth, logTime, time, name }) => `${depth},${logTime},${time},${csvHeader([name])}`,
    ),
  ];
}
