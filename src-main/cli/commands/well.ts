import type { Command } from 'commander';
import { InputError } from '../../../src-core/errors.ts';
import { counted } from '../../../src-core/formats/findings.ts';
import type { TracePosition } from '../../../src-core/formats/trace-file.ts';
import { parseNumber } from '../../../src-core/settings/text.ts';
import { tieCommand, wellCommand } from '../../../src-core/tie/commands.ts';
import { WELL_FILES } from '../../../src-core/wells/well.ts';
import { snakeCasedDeep } from '../../export/snake-case.ts';
import type { Workbench } from '../../workbench/workbench.ts';
import {
  parseRunId,
  projectOption,
  withWorkbench,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';
import { addReadFlags, readOptionsFrom } from '../read-flags.ts';
import { printable, printJson } from '../text-table.ts';
import { addLogFlags, addWellReadFlags, LOG_HELP, wellRequestFrom } from '../well-flags.ts';
import type { WellFlags } from '../well-flags.ts';
import { wellTable, wellText, type ListedWell } from '../well-text.ts';

interface Flags extends ProjectFlags, WellFlags {
  name?: string;
  run?: string;
  on?: string;
  force?: boolean;
  json?: boolean;
}

export function addWellCommand(program: Command, installation: Installation): void {
  const well = program
    .command('well')
    .description("add, list, show and remove the project's wells");
  const subcommand = (name: string, description: string): Command =>
    well
      .command(name)
      .description(description)
      .addOption(projectOption())
      .option('--json', 'print the result as JSON');
  const placing = (command: Command): Command =>
    addReadFlags(
      command
        .option('--run <run>', "find the trace among a run's, with the tops in its time")
        .option('--on <file>', 'the same in a file of traces'),
    );
  const within = <T>(
    flags: Flags,
    use: (bench: Workbench) => T | Promise<T>,
    create = false,
  ): Promise<T> => withWorkbench(installation, { ...flags, offer: false, create }, use);

  const adding = subcommand('add', 'copy a well into the project')
    .argument('<file>', `${LOG_HELP}, to change that`)
    .option('--name <text>', "what to call it (default: the log's own name)")
    .option('--force', 'replace a well of that name')
    .optionsGroup("Its position (default: the deviation's, or the log's):")
    .option('--x <x>', "of the wellhead, in the seismic's coordinates")
    .option('--y <y>', 'the same, northwards')
    .option('--inline <n>', 'or by line numbers')
    .option('--crossline <n>', 'the other of those')
    .option('--cdp <n>', 'or on a 2-D line')
    .option('--datum <metres>', "from sea level up to the log's depth 0")
    .optionsGroup('Its logs and tables:')
    .option('--deviation <file>', 'a survey of depth, inclination and azimuth, or a track')
    .option('--tops <file>', 'a table of names and depths')
    .action((log: string, flags: Flags) => within(flags, (bench) => add(bench, log, flags), true));
  addWellReadFlags(addLogFlags(adding), WELL_FILES);

  placing(subcommand('list', 'list the wells')).action((flags: Flags) =>
    within(flags, async (bench) => {
      const wells = await describe(bench, bench.project.wells.names(), flags);
      if (flags.json) printJson(wells.map(wellJson));
      else if (wells.length === 0) process.stderr.write('This project has no wells yet.\n');
      else process.stdout.write(wellTable(wells));
    }),
  );
  placing(subcommand('show', 'show a well, with its tops and its ties'))
    .argument('<name>', "the well's name")
    .action((name: string, flags: Flags) => within(flags, (bench) => show(bench, name, flags)));
  subcommand('remove', 'remove wells, and their ties; tied runs stay')
    .argument('<name...>', "the wells' names")
    .action((names: string[], flags: Flags) =>
      within(flags, (bench) => remove(bench, names, flags)),
    );
}

function locationFrom(flags: Flags): TracePosition | undefined {
  if ((flags.x === undefined) !== (flags.y === undefined)) {
    throw new InputError('A position needs both --x and --y. Give the other too.');
  }
  const given = ['x', 'y', 'inline', 'crossline', 'cdp'].filter((key) => flags[key] !== undefined);
  if (given.length === 0) return undefined;
  return Object.fromEntries(given.map((key) => [key, parseNumber(`${flags[key]}`, `--${key}`)]));
}

async function add(bench: Workbench, log: string, flags: Flags): Promise<void> {
  const { project, perform } = bench;
  const request = {
    ...wellRequestFrom(project, log, flags),
    name: flags.name,
    location: locationFrom(flags),
    datum: flags.datum === undefined ? undefined : parseNumber(`${flags.datum}`, '--datum'),
  };
  const well = await perform('prepareWell', request);
  const replace = flags.force || request.well === well.name;
  const { lostTies } = project.atomically(() => project.wells.save(well, { replace }));
  await show(bench, well.name, flags);
  process.stderr.write(`Saved well ${printable(well.name)}.\n`);
  if (lostTies === 0) return;
  process.stderr.write(
    `Its logs, course or times have changed, so it lost ${counted(lostTies, 'tie')}. Tie it again.\n`,
  );
}

async function describe(bench: Workbench, names: string[], flags: Flags): Promise<ListedWell[]> {
  const { wells, ties } = bench.project;
  const listed = names.map((name) => ({ ...wells.outline(name), ties: ties.ofWell(name) }));
  if (flags.run !== undefined && flags.on !== undefined) {
    throw new InputError('--run and --on both say where to look for the wells. Give one of them.');
  }
  const of =
    flags.on === undefined
      ? flags.run !== undefined && { run: parseRunId(flags.run) }
      : { source: bench.importFile(flags.on, readOptionsFrom(flags)).source };
  if (!of) return listed;
  const places = await bench.perform('placeWells', { ...of, names });
  return listed.map((well, index) => ({ ...well, place: places[index] }));
}

async function show(bench: Workbench, name: string, flags: Flags): Promise<void> {
  const [well] = await describe(bench, [name], flags);
  if (flags.json) printJson(wellJson(well));
  else process.stdout.write(wellText(well));
}

function remove({ project }: Workbench, names: string[], { json }: Flags): void {
  const known = new Set(names.map((name) => project.wells.outline(name).name));
  const removed = project.deleting(() =>
    [...known].map((name) => ({ name, ...project.wells.remove(name) })),
  );
  if (json) return printJson(snakeCasedDeep(removed));
  for (const { name, lostTies } of removed) {
    const ties = lostTies > 0 ? `, and ${counted(lostTies, 'tie')}` : '';
    process.stderr.write(`Removed well ${printable(name)}${ties}.\n`);
  }
}

/** Times are in seconds and depths in metres. */
function wellJson({ origin, ties, ...well }: ListedWell): unknown {
  return snakeCasedDeep({
    ...well,
    command: wellCommand(origin),
    ties: ties.map(({ request, ...tie }) => ({
      ...tie,
      run: request.run,
      command: tieCommand(request, { ending: '--save' }),
    })),
  });
}
