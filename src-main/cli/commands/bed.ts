import type { Command } from 'commander';
import { bedHeading, type Bed } from '../../../src-core/beds/summary.ts';
import { InputError } from '../../../src-core/errors.ts';
import { HORIZON_OPTIONS } from '../../../src-core/formats/side-files/options.ts';
import { matchingOf, type NamedHorizon } from '../../../src-core/horizons/named-horizon.ts';
import { duration, figure, instant } from '../../../src-core/units/figures.ts';
import { parseTime } from '../../../src-core/units/time.ts';
import { findHorizon, namesAFile } from '../../files/setting-files.ts';
import { checkWritable } from '../../files/write-files.ts';
import { stretchOf } from '../../jobs/activities.ts';
import { bedJson, bedPaths, exportBed, measureBed } from '../../workbench/beds.ts';
import { spareInputs } from '../../workbench/exports.ts';
import { warn } from '../deliver-run.ts';
import {
  parseRunId,
  projectOption,
  withWorkbench,
  workersOption,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';
import { addOptionFlags, optionsFrom } from '../read-flags.ts';
import { printable, printJson, textTable } from '../text-table.ts';

type Flags = ProjectFlags &
  Partial<Record<'base' | 'out' | 'search' | 'shift', string>> & {
    top: string;
    force?: boolean;
    json?: boolean;
  } & Record<string, unknown>;

/** Of the progress bar. Writing is the rest. */
const MEASURING = 0.98;

export function addBedCommand(program: Command, installation: Installation): void {
  const command = program
    .command('bed')
    .description("measure a bed's time, amplitude and thickness along horizons, with intervals")
    .argument('<run>', "the run's number")
    .requiredOption('--top <file>', "the bed's top: a horizon's file, or a saved one's name")
    .option('--base <file>', 'its base, likewise')
    .option(
      '--search <time>',
      'how far a reflector may lie from its pick (default: a quarter period)',
    )
    .option('--shift <time>', 'add this to every pick first')
    .option('--out <folder>', 'write bed.csv, bed.svg and bed.json there (default: bed-RUN)')
    .option('--force', 'replace files that are already there')
    .option('--json', 'print the summary as JSON')
    .addOption(projectOption())
    .addOption(workersOption());
  addOptionFlags(command, HORIZON_OPTIONS.fields, 'Reading the horizons:').action(
    async (id: string, flags: Flags) => {
      const run = parseRunId(id);
      const [search, shift] = (['search', 'shift'] as const).map((name) =>
        flags[name] === undefined ? undefined : parseTime(flags[name], `--${name}`),
      );
      const options = optionsFrom(HORIZON_OPTIONS, flags);
      const target = { folder: flags.out ?? `bed-${run}`, overwrite: flags.force ?? false };
      if (flags.top === flags.base) {
        throw new InputError(
          'The top and the base are one horizon. Give another, or leave out --base.',
        );
      }
      const hasFile = [flags.top, flags.base ?? flags.top].some(namesAFile);
      await withWorkbench(installation, flags, ({ activities, project }) => {
        const find = (name: string): NamedHorizon => {
          const own = hasFile && !namesAFile(name) ? matchingOf(options) : options;
          const horizon = findHorizon(name, own, project.horizons);
          for (const note of horizon.notes) warn(printable(`${horizon.name}: ${note}`));
          return horizon;
        };
        project.runs.result(run);
        const [top, base] = [
          find(flags.top),
          flags.base === undefined ? undefined : find(flags.base),
        ];
        spareInputs(project, [run]);
        checkWritable(bedPaths(target.folder), target.overwrite);
        return activities.run(`Measuring the bed on run ${run}`, async (activity) => {
          const request = { run, top, base, search, shift };
          const bed = await measureBed(stretchOf(activity, 0, MEASURING), request);
          const paths = await exportBed(stretchOf(activity, MEASURING, 1), bed, target);
          return { bed, paths };
        });
      }).then(({ bed, paths }) => {
        for (const note of bed.summary.notes) warn(printable(note));
        if (flags.json) printJson({ ...(bedJson(bed) as object), files: paths });
        else process.stdout.write(`${bedText(bed)}\n${paths.join('\n')}\n`);
      });
    },
  );
}

function bedText(bed: Bed): string {
  const { dt, summary } = bed;
  const brief = (seconds: number): string => duration(seconds, { dt, digits: 3 });
  const rows = Object.entries(summary.figures).map(([name, { least, median, most, width }]) => {
    const isTime = name.endsWith('_s');
    const spread = isTime ? brief : figure;
    const value =
      isTime && name !== 'thickness_s'
        ? (time: number) => instant(time, { dt, digits: 5 })
        : spread;
    return [
      name.replace(/_s$/, '').replace('_', ' '),
      ...[least, median, most].map(value),
      spread(width),
    ];
  });
  return `${printable(bedHeading(bed))}\n\n${textTable([['', 'least', 'median', 'most', 'usual 90% width'], ...rows])}`;
}
