/** Reading a well from its files. */
import { basename, extname, resolve } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import type { ByteSource } from '../../src-core/formats/byte-source.ts';
import { detectFormat } from '../../src-core/formats/detect.ts';
import type { SideReport } from '../../src-core/formats/side-files/findings.ts';
import { readCheckshots } from '../../src-core/formats/wells/checkshots.ts';
import { readDeviation } from '../../src-core/formats/wells/deviation.ts';
import { readTops } from '../../src-core/formats/wells/tops.ts';
import { readWell } from '../../src-core/formats/wells/well.ts';
import { readImpedanceLog } from '../../src-core/simulation/read-log.ts';
import { wellFromImpedance } from '../../src-core/wells/from-impedance.ts';
import type { SavedWell, WellFile, WellRequest } from '../../src-core/wells/well.ts';
import { namingFile, withFileSource } from './trace-source.ts';

function read<T extends SideReport>(
  path: string,
  reader: (from: ByteSource) => T,
): [T, SideReport] {
  const content = withFileSource(path, (source) => namingFile(path, () => reader(source)));
  const notes = content.notes.map((note) => `${basename(path)}: ${note}`);
  return [content, { notes, guesses: content.guesses }];
}

/** A well with its log alone: a LAS file, or a table of two-way time and impedance. */
export function readLog(path: string, { options = {}, settings }: WellRequest): SavedWell {
  const { sonic, density, sonicOnly } = settings;
  const [{ name, logs, datum, location, checkshots }, report] = read(path, (source) =>
    detectFormat(source, options.las ?? {}) === 'table'
      ? wellFromImpedance(readImpedanceLog(source, options.las))
      : { ...readWell(source, options.las, settings), checkshots: undefined },
  );
  // A density that is there is kept, so that another tie can use it.
  const lacksDensity = sonicOnly && !logs.density ? true : undefined;
  return {
    name: name?.trim() || basename(path, extname(path)),
    logs,
    sonicOnly: lacksDensity,
    datum,
    location,
    checkshots,
    tops: [],
    reports: { las: report },
    origin: {
      las: resolve(path),
      options: { las: options.las },
      settings: { sonic, density, sonicOnly: lacksDensity },
    },
  };
}

/** Vertical depths were made measured ones by the deviation and the datum that the well had then. */
function refuseStale({ name, origin, reports }: SavedWell, file: 'checkshots' | 'tops'): void {
  const { depthKind, datum } = origin.options?.[file] ?? {};
  const guessed = reports?.[file]?.guesses.find(({ option }) => option.endsWith('-depth-kind'));
  if ((depthKind ?? guessed?.value ?? 'measured') === 'measured' && datum === undefined) return;
  throw new InputError(
    `The ${file} of well ${name} were given by vertical depth, so they depend on its deviation ` +
      `and datum. Give them again too, with --${file}.`,
  );
}

/** A well with what a request gives in place of its own, but for the log. */
export function amendWell(given: SavedWell, request: WellRequest): SavedWell {
  const { name, datum, location, deviation, checkshots, tops, options = {} } = request;
  const origin = { ...given.origin, options: { ...given.origin.options } };
  const reports = { ...given.reports };
  const well = { ...given, origin, reports };
  function readPart<T extends SideReport>(
    file: WellFile,
    path: string,
    reader: (from: ByteSource) => T,
  ): T {
    const [content, report] = read(path, reader);
    [origin[file], reports[file]] = [resolve(path), report];
    Object.assign(origin.options, { [file]: options[file] });
    return content;
  }

  if (deviation !== undefined) {
    const found = readPart('deviation', deviation, (from) =>
      readDeviation(from, options.deviation, well),
    );
    well.path = found.path;
    well.location = origin.location ?? { ...well.location, ...found.head };
    well.datum = origin.datum ?? found.datum ?? well.datum;
  }
  if (datum !== undefined) well.datum = origin.datum = datum;
  if (location !== undefined) well.location = origin.location = location;

  const { startTime, startDepth } = request.settings;
  if ((deviation ?? datum) !== undefined) {
    if ((checkshots ?? startTime) === undefined) refuseStale(given, 'checkshots');
    if (tops === undefined) refuseStale(given, 'tops');
  }
  if (checkshots !== undefined && (startTime ?? startDepth) !== undefined) {
    throw new InputError('Checkshots and a start time both put the log in time. Give one of them.');
  }
  if (checkshots !== undefined) {
    const { depth, time } = readPart('checkshots', checkshots, (from) =>
      readCheckshots(from, options.checkshots, well),
    );
    [well.checkshots, well.start] = [{ depth, time }, undefined];
    origin.settings = { ...origin.settings, startTime: undefined, startDepth: undefined };
  } else if (startTime !== undefined) {
    well.start = { time: startTime, depth: startDepth ?? well.start?.depth };
    well.checkshots = origin.checkshots = origin.options.checkshots = undefined;
    delete reports.checkshots;
    origin.settings = { ...origin.settings, startTime, startDepth: well.start.depth };
  } else if (startDepth !== undefined) {
    throw new InputError('A start depth needs the time at that depth. Give --start-time too.');
  }
  if (tops !== undefined) {
    well.tops = readPart('tops', tops, (from) => readTops(from, options.tops, well)).tops;
  }
  // Last, since tables of several wells know it by its log's name.
  if (name !== undefined) well.name = origin.name = name;
  return well;
}
