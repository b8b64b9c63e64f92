import { basename } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import type { ByteSource } from '../../src-core/formats/byte-source.ts';
import { readCheckshots } from '../../src-core/formats/wells/checkshots.ts';
import { elasticLogs } from '../../src-core/formats/wells/elastic-logs.ts';
import { readLas } from '../../src-core/formats/wells/las.ts';
import { readTops } from '../../src-core/formats/wells/tops.ts';
import { appliedTie, correctionOf } from '../../src-core/tie/correction.ts';
import { parseTieSettings, type TieRequest } from '../../src-core/tie/settings.ts';
import { tieWell, type Well } from '../../src-core/tie/tie-well.ts';
import type { Tie } from '../../src-core/tie/tie.ts';
import { tieEstimate } from '../../src-core/tie/tied-estimate.ts';
import { tieResult } from '../../src-core/tie/tied-run.ts';
import { namingFile, withFileSource } from '../files/trace-source.ts';
import type { Project } from '../store/project.ts';

/** Lays a well's log against one trace of a finished run. It changes nothing. */
export function tieRun(project: Project, request: TieRequest): Tie {
  const settings = parseTieSettings(request.settings);
  const run = project.runs.result(request.run);
  const trace = request.trace ?? onlyTrace(project, request.run);
  const window = project.traces.window(request.run, trace);
  const { summary, estimate } = project.traces.result(request.run, trace);
  if (summary.dead) throw new InputError(`Trace ${trace} is dead. Choose a live one beside it.`);
  const { well, notes } = loadWell({ ...request, settings });
  const tie = tieWell({ well, run, window, reflectivity: estimate.reflectivity, settings });
  return { ...tie, notes: [...notes, ...tie.notes] };
}

/** Saves a run corrected by its tie as a new run, and returns that one's number. */
export function applyTie(project: Project, run: number, tie: Tie, name?: string): number {
  const { runs, traces } = project;
  const result = runs.result(run);
  const earlier = appliedTie(result.summary);
  if (earlier) {
    throw new InputError(
      `Run ${run} is already tied. Apply the tie to run ${earlier.run} instead.`,
    );
  }
  const correction = correctionOf(tie);
  if (!(correction.scale > 0)) {
    throw new InputError('The estimate does not match the log at any of the delays. Widen them.');
  }
  const { source, settings, seconds } = runs.get(run);
  name ??= `Run ${run} tied to ${tie.well}`;
  return project.atomically(() => {
    const tied = runs.create({ source, name, settings, owner: null });
    for (const trace of traces.numbers(run)) {
      const { summary, estimate } = traces.result(run, trace);
      traces.saveWindows(tied, [traces.window(run, trace)]);
      traces.saveResults(tied, [
        { trace, summary, estimate: tieEstimate(estimate, correction, tie.dt) },
      ]);
    }
    runs.finish(tied, tieResult(run, result, tie), seconds ?? 0);
    return tied;
  });
}

function onlyTrace(project: Project, run: number): number {
  const numbers = project.traces.numbers(run);
  if (numbers.length === 1) return numbers[0];
  throw new InputError(
    `Run ${run} has ${numbers.length} traces, from ${numbers[0]} to ${numbers.at(-1)}. Name ` +
      'the one at the well with --trace.',
  );
}

function loadWell(request: TieRequest): { well: Well; notes: string[] } {
  const notes: string[] = [];
  function read<T extends { notes: string[] }>(path: string, reader: (from: ByteSource) => T): T {
    const content = withFileSource(path, (source) => namingFile(path, () => reader(source)));
    notes.push(...content.notes.map((note) => `${basename(path)}: ${note}`));
    return content;
  }
  const { name, logs } = read(request.las, (source) => {
    const log = readLas(source);
    const logs = elasticLogs(log, request.settings);
    return { name: log.name, logs, notes: [...log.warnings, ...logs.notes] };
  });
  const well = {
    name: name || basename(request.las),
    logs,
    checkshots:
      request.checkshots === undefined ? undefined : read(request.checkshots, readCheckshots),
    tops: request.tops === undefined ? [] : read(request.tops, readTops).tops,
  };
  return { well, notes };
}
