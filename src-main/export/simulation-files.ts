import { writeSegy } from '../../src-core/formats/segy/writer.ts';
import type { TracePosition } from '../../src-core/formats/trace-file.ts';
import { isVolume, type SimulatedLine } from '../../src-core/simulation/line.ts';
import { sampleTime } from '../../src-core/units/time.ts';
import { csvTable, writeFolder } from './table-files.ts';

/** Writes simulated traces and their truth to a folder, and returns the paths. */
export function exportSimulation(
  line: SimulatedLine,
  folder: string,
  overwrite: boolean,
  warn?: (message: string) => void,
): string[] {
  const { settings, wavelet, traces } = line;
  const { dt, crosslines } = settings;
  const volume = isVolume(settings);
  const time = traces[0].data.map((_, index) => sampleTime(0, dt, index));
  const table = (name: string, of: 'data' | 'reflectivity'): string[] =>
    csvTable({
      time_s: time,
      ...Object.fromEntries(
        traces.map((trace, i) => [traces.length > 1 ? `${name}_${i + 1}` : name, trace[of]]),
      ),
    });
  const positionOf = (index: number): TracePosition => ({
    cdp: index + 1,
    ...(volume && {
      inline: Math.floor(index / crosslines) + 1,
      crossline: (index % crosslines) + 1,
    }),
  });
  const segy = (of: 'data' | 'reflectivity'): Iterable<Uint8Array> =>
    writeSegy({
      traces: traces.map((trace, i) => ({ samples: trace[of], t0: 0, position: positionOf(i) })),
      count: traces.length,
      samples: time.length,
      dt,
      warn: of === 'data' ? warn : undefined,
      description: [`Simulated by Spikelet, seed ${settings.seed}`],
    });
  const waveletTime = wavelet.amplitudes.map((_, tap) => sampleTime(0, dt, tap - wavelet.origin));
  const noiseSd = traces.map((trace) => trace.noiseSd);
  const contents = {
    // A table has no place for a trace's inline and crossline.
    ...(!volume && { 'data.csv': table('amplitude', 'data') }),
    'data.sgy': segy('data'),
    [volume ? 'truth.sgy' : 'truth.csv']: volume
      ? segy('reflectivity')
      : table('reflectivity', 'reflectivity'),
    'wavelet.csv': csvTable({ time_s: waveletTime, amplitude: wavelet.amplitudes }),
    'simulation.json': [`${JSON.stringify({ ...settings, noiseSd }, null, 2)}\n`],
  };
  return writeFolder(contents, { folder, overwrite });
}
