import { InputError } from '../../src-core/errors.ts';
import type { ReadLog } from '../../src-core/simulation/read-log.ts';
import { wellInTime } from '../../src-core/tie/log-in-time.ts';
import { checkName, usableName } from '../../src-core/wells/names.ts';
import type { SavedWell, WellRequest } from '../../src-core/wells/well.ts';
import { amendWell, readLog } from '../files/well-files.ts';
import type { Project } from '../store/project.ts';

/** A saved well has only the two curves that were chosen when it was added. */
function savedWell({ wells }: Project, name: string, request: WellRequest): SavedWell {
  const well = wells.get(name);
  const kept = { sonic: well.logs.slowness, density: well.logs.density };
  const lacking = (['sonic', 'density'] as const).find((key) => {
    const wanted = request.settings[key];
    return wanted !== undefined && wanted.toUpperCase() !== kept[key]?.curve.toUpperCase();
  });
  const remedy = 'Add it again from its file, with "spikelet well add" and';
  if (lacking) {
    const curves = Object.values(kept).flatMap((log) => log?.curve ?? []);
    throw new InputError(
      `Well ${well.name} was saved with ${curves.join(' and ')} alone. ${remedy} --${lacking}.`,
    );
  }
  if (Object.keys(request.options?.las ?? {}).length === 0) return well;
  throw new InputError(`The log of well ${well.name} is already read. ${remedy} the --las- flags.`);
}

/** The well that a request describes. It changes nothing. */
export function loadWell(project: Project, request: WellRequest): SavedWell {
  if (request.well !== undefined)
    return amendWell(savedWell(project, request.well, request), request);
  if (request.las !== undefined) return amendWell(readLog(request.las, request), request);
  throw new InputError("Name a saved well, or a log's file, with --las.");
}

function withoutDensity(well: SavedWell): SavedWell {
  const { origin, logs } = well;
  return {
    ...well,
    logs: { ...logs, density: undefined },
    sonicOnly: true,
    origin: { ...origin, settings: { ...origin.settings, sonicOnly: true } },
  };
}

/** A well to save, refused if no tie could use it. It may yet lack its times. */
export function prepareWell(project: Project, request: WellRequest): SavedWell {
  if (request.name !== undefined) checkName(request.name);
  const loaded = loadWell(project, request);
  const well = request.settings.sonicOnly ? withoutDensity(loaded) : loaded;
  wellInTime(well, { startTime: well.checkshots ? undefined : 0 });
  return { ...well, name: usableName(well.name) };
}

/** A saved well's rock, to simulate from. As from its file, the times are the sonic's alone, from 0. */
export function savedImpedanceLog(project: Project, request: WellRequest): ReadLog {
  const well = loadWell(project, request);
  const { time, impedance, notes } = wellInTime(
    { ...well, checkshots: undefined, start: { time: 0 } },
    request.settings,
  );
  const report = well.reports?.las ?? { notes: [], guesses: [] };
  return { time, impedance, notes: [...report.notes, ...notes], guesses: report.guesses };
}
