import type { LogOptions } from '../../src-core/formats/side-files/options.ts';
import { readImpedanceLog, type Curves, type ReadLog } from '../../src-core/simulation/read-log.ts';
import { namingFile, withFileSource } from './trace-source.ts';

export function loadImpedanceLog(path: string, options?: LogOptions, curves?: Curves): ReadLog {
  return withFileSource(path, (source) =>
    namingFile(path, () => readImpedanceLog(source, options, curves)),
  );
}
