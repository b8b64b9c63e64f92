import { join } from 'node:path';
import { csvHeader, csvRows } from '../../src-core/formats/csv-writer.ts';
import { writeSegy } from '../../src-core/formats/segy/writer.ts';
import type { SimulatedLine } from '../../src-core/model/simulated-line.ts';
import { sampleTime } from '../../src-core/model/time.ts';
import { writeFiles, type OutputFile } from '../files/write-files.ts';

/** Writes simulated traces and their truth to a folder, and returns the paths. */
export function exportSimulation(
  line: SimulatedLine,
  folder: string,
  overwrite: boolean,
): string[] {
  const { settings, wavelet, traces } = line;
  const { dt } = settings;
  const time = traces[0].data.map((_, index) => sampleTime(0, dt, index));
  const table = (name: string, columns: Float64Array[]): string[] => [
    csvHeader([
      'time_s',
      ...columns.map((_, i) => (columns.length > 1 ? `${name}_${i + 1}` : name)),
    ]),
    csvRows([time, ...columns]),
  ];
  const waveletTime = wavelet.amplitudes.map((_, tap) => sampleTime(0, dt, tap - wavelet.origin));
  const contents: Record<string, OutputFile['content']> = {
    'data.csv': table(
      'amplitude',
      traces.map((trace) => trace.data),
    ),
    'data.sgy': writeSegy({
      traces: traces.map(({ data }, i) => ({ samples: data, t0: 0, position: { cdp: i + 1 } })),
      count: traces.length,
      samples: time.length,
      dt,
      description: [`Simulated by Spikelet, seed ${settings.seed}`],
    }),
    'truth.csv': table(
      'reflectivity',
      traces.map((trace) => trace.reflectivity),
    ),
    'wavelet.csv': [csvHeader(['time_s', 'amplitude']), csvRows([waveletTime, wavelet.amplitudes])],
    'simulation.json': [
      `${JSON.stringify({ ...settings, noiseSd: traces.map((trace) => trace.noiseSd) }, null, 2)}\n`,
    ],
  };
  const files = Object.entries(contents).map(([name, content]) => ({
    path: join(folder, name),
    content,
  }));
  writeFiles(files, overwrite);
  return files.map((file) => file.path);
}
