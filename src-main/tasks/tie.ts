import { basename } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import type { ByteSource } from '../../src-core/formats/byte-source.ts';
import type { SideReport } from '../../src-core/formats/side-files/findings.ts';
import { readCheckshots } from '../../src-core/formats/wells/checkshots.ts';
import { readTops } from '../../src-core/formats/wells/tops.ts';
import { readWell } from '../../src-core/formats/wells/well.ts';
import type { Correction } from '../../src-core/tie/correction.ts';
import { parseTieSettings, type TieRequest } from '../../src-core/tie/settings.ts';
import { tieWell, type Well } from '../../src-core/tie/tie-well.ts';
import type { Tie } from '../../src-core/tie/tie.ts';
import { tieEstimate } from '../../src-core/tie/tied-estimate.ts';
import { namingFile, withFileSource } from '../files/trace-source.ts';
import type { Project } from '../store/project.ts';
import type { SavedTrace } from '../store/traces.ts';
import { readTraces } from './blocks.ts';

/** Lays a well's log against one trace of a finished run. It changes nothing. */
export function tieRun(project: Project, request: TieRequest): Tie {
  const settings = parseTieSettings(request.settings);
  const run = project.runs.result(request.run);
  const trace = request.trace ?? onlyTrace(project, request.run);
  const window = project.traces.window(request.run, trace);
  const { summary, estimate } = project.traces.result(request.run, trace);
  if (summary.dead) throw new InputError(`Trace ${trace} is dead. Choose a live one beside it.`);
  const well = loadWell({ ...request, settings });
  return tieWell({ well, run, window, reflectivity: estimate.reflectivity, settings });
}

/** Some of a run's traces, corrected by a tie. */
export function tieTraces(
  project: Project,
  { run, traces, correction }: { run: number; traces: number[]; correction: Correction },
): SavedTrace[] {
  return readTraces(project, run, traces).map((one) => ({
    ...one,
    estimate: tieEstimate(one.estimate, correction, one.window.dt),
  }));
}

function onlyTrace(project: Project, run: number): number {
  const numbers = project.traces.numbers(run);
  if (numbers.length === 1) return numbers[0];
  throw new InputError(
    `Run ${run} has ${numbers.length} traces, from ${numbers[0]} to ${numbers.at(-1)}. Name ` +
      'the one at the well with --trace.',
  );
}

function loadWell({ las, checkshots, tops, options = {}, settings }: TieRequest): Well {
  const report: SideReport = { notes: [], guesses: [] };
  function read<T extends SideReport>(path: string, reader: (from: ByteSource) => T): T {
    const content = withFileSource(path, (source) => namingFile(path, () => reader(source)));
    report.notes.push(...content.notes.map((note) => `${basename(path)}: ${note}`));
    report.guesses.push(...content.guesses);
    return content;
  }
  const log = read(las, (source) => readWell(source, options.las, settings));
  return {
    name: log.name || basename(las),
    logs: log.logs,
    checkshots:
      checkshots === undefined
        ? undefined
        : read(checkshots, (source) => readCheckshots(source, options.checkshots, log)),
    tops:
      tops === undefined ? [] : read(tops, (source) => readTops(source, options.tops, log)).tops,
    report,
  };
}
