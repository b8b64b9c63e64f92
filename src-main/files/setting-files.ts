import { basename } from 'node:path';
import type { SideReport } from '../../src-core/formats/side-files/findings.ts';
import { readHorizon } from '../../src-core/formats/side-files/horizon.ts';
import type { HorizonOptions, WaveletOptions } from '../../src-core/formats/side-files/options.ts';
import { readWavelet } from '../../src-core/formats/side-files/wavelet.ts';
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import type { Horizon, KnownWavelet } from '../../src-core/settings/schema.ts';
import { layHorizon } from '../../src-core/survey/horizon.ts';
import { namingFile, openNamedTraceFile, withFileSource } from './trace-source.ts';

function recorded<Options extends object>(options: Options): { options?: Options } {
  return Object.keys(options).length > 0 ? { options } : {};
}

/** A known wavelet on the data's grid, and what was done to put it there. */
export function loadWavelet(
  path: string,
  dt: number,
  options: WaveletOptions = {},
): { wavelet: KnownWavelet } & SideReport {
  const { amplitudes, origin, ...report } = withFileSource(path, (source) =>
    namingFile(path, () =>
      readWavelet(source, dt, options, (bytes, given) => openNamedTraceFile(path, bytes, given)),
    ),
  );
  return {
    wavelet: { name: basename(path), amplitudes, origin, dt, ...recorded(options) },
    ...report,
  };
}

/** A horizon on the traces of `file`, and how its picks were read and placed. */
export function loadHorizon(
  path: string,
  file: TraceFile,
  options: HorizonOptions = {},
): { horizon: Horizon } & SideReport {
  return namingFile(path, () => {
    const picks = withFileSource(path, (source) => readHorizon(source, options));
    const { traces, times, notes, guesses } = layHorizon(picks, file, options);
    return {
      horizon: { name: basename(path), traces, times, ...recorded(options) },
      notes: [...picks.notes, ...notes],
      guesses: [...picks.guesses, ...guesses],
    };
  });
}
