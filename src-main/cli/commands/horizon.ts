import type { Command } from 'commander';
import { counted } from '../../../src-core/formats/findings.ts';
import { HORIZON_OPTIONS } from '../../../src-core/formats/side-files/options.ts';
import { timeSpan } from '../../../src-core/units/figures.ts';
import { snakeCasedDeep } from '../../export/snake-case.ts';
import { writeFilesInParts } from '../../files/write-files.ts';
import type { HorizonRecord } from '../../store/horizons.ts';
import { csvInBlocks, horizonColumns, horizonFromFile } from '../../workbench/horizons.ts';
import { warn } from '../deliver-run.ts';
import {
  projectOption,
  withWorkbench,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';
import { addOptionFlags, guessTable, optionsFrom } from '../read-flags.ts';
import { printable, printJson, textTable } from '../text-table.ts';
import { addTrackCommand } from './horizon-track.ts';

type Flags = ProjectFlags & {
  name?: string;
  out?: string;
  force?: boolean;
  json?: boolean;
} & Record<string, unknown>;

export function addHorizonCommand(program: Command, installation: Installation): void {
  const horizon = program
    .command('horizon')
    .description("add, track, list, export and remove the project's horizons");
  const subcommand = (name: string, description: string): Command =>
    horizon
      .command(name)
      .description(description)
      .addOption(projectOption())
      .option('--json', 'print JSON');

  const add = subcommand('add', "save a file's picks in the project")
    .argument('<file>', 'the picks')
    .option('--name <text>', "its name (default: the file's)")
    .option('--force', 'replace a horizon of that name');
  addOptionFlags(add, HORIZON_OPTIONS.fields, 'Reading the horizon:').action(
    async (path: string, flags: Flags) => {
      const options = optionsFrom(HORIZON_OPTIONS, flags);
      const { horizon, origin, notes, guesses } = horizonFromFile(path, options, flags.name);
      const record = await withWorkbench(
        installation,
        { ...flags, offer: false, create: true },
        ({ project }) => project.horizons.save(horizon, origin, flags.force),
      );
      for (const note of notes) warn(printable(note));
      process.stderr.write(guessTable(guesses));
      print([record], flags, record);
    },
  );

  addTrackCommand(subcommand('track', 'follow an event from one seed, and save it'), installation);

  subcommand('list', "list the project's horizons, oldest first").action(async (flags: Flags) => {
    const records = await withWorkbench(installation, { ...flags, offer: false }, ({ project }) =>
      project.horizons.list(),
    );
    if (records.length === 0 && !flags.json)
      process.stderr.write('This project has no horizons yet.\n');
    else print(records, flags, records);
  });

  subcommand('export', "write a horizon's picks as CSV")
    .argument('<name>', "the horizon's name")
    .requiredOption('--out <path>', 'the file to write')
    .option('--force', 'replace a file that is already there')
    .action(async (name: string, flags: Flags & { out: string }) => {
      await withWorkbench(installation, { ...flags, offer: false }, ({ project, activities }) => {
        const table = horizonColumns(project.horizons.get(name));
        return activities.run('Exporting the horizon', (activity) =>
          writeFilesInParts([flags.out], csvInBlocks(activity, table), flags.force ?? false),
        );
      });
      if (flags.json) printJson([flags.out]);
      else process.stdout.write(`${flags.out}\n`);
    });

  subcommand('remove', 'remove horizons; the runs that followed them keep their own copy')
    .argument('<name...>', "the horizons' names")
    .action(async (given: string[], flags: Flags) => {
      const names = [...new Set(given)];
      await withWorkbench(installation, { ...flags, offer: false }, ({ project }) =>
        project.deleting(() => project.horizons.remove(names)),
      );
      if (flags.json) printJson(names);
      else process.stderr.write(`Removed ${counted(names.length, 'horizon')}.\n`);
    });
}

function print(records: HorizonRecord[], { json }: Flags, asJson: unknown): void {
  if (json) return printJson(snakeCasedDeep(asJson));
  const rows = records.map(({ name, picks, placedBy, earliestS, latestS, origin }) => [
    name,
    `${picks}`,
    placedBy.join(', '),
    timeSpan({ start: earliestS, end: latestS }),
    origin,
  ]);
  process.stdout.write(textTable([['name', 'picks', 'placed by', 'times', 'from'], ...rows]));
}
