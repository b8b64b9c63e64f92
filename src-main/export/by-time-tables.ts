/** What changes along the record, as long tables: a block of rows for each time zone. */
import { csvHeader, csvRows } from '../../src-core/formats/csv-writer.ts';
import type { RunResult } from '../../src-core/results/result.ts';
import { SPECTRA, type ZoneSpectra } from '../../src-core/results/run-spectra.ts';

type Zone = Pick<ZoneSpectra, 'start' | 'time' | 'end'>;

function longTable(headings: string[], blocks: [Zone, Float64Array[]][]): string[] {
  return [
    csvHeader(['time_s', 'start_s', 'end_s', ...headings]),
    ...blocks.map(([{ time, start, end }, columns]) =>
      csvRows([...[time, start, end].map((value) => columns[0].map(() => value)), ...columns]),
    ),
  ];
}

export function spectraTable(spectra: ZoneSpectra[]): string[] {
  return longTable(
    ['frequency_hz', ...SPECTRA],
    spectra.map((zone) => [zone, [zone.frequency, ...SPECTRA.map((name) => zone[name])]]),
  );
}

/** The zones are those of the spectra, so a steady wavelet is the same in each. */
export function waveletByTimeTable({ wavelet, byTime }: RunResult, zones: Zone[]): string[] {
  return longTable(
    ['lag_s', 'amplitude'],
    zones.map((zone, k) => [zone, [wavelet.time, byTime?.[k].wavelet ?? wavelet.amplitude]]),
  );
}
