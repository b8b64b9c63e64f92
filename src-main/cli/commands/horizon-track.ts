import { Option, type Command } from 'commander';
import { InputError } from '../../../src-core/errors.ts';
import { counted } from '../../../src-core/formats/findings.ts';
import { USUAL_SIMILARITY, type Seed } from '../../../src-core/horizons/tracking.ts';
import { LAYER_NAMES, LAYERS, type LayerName } from '../../../src-core/layers/registry.ts';
import { RESULT_LAYER } from '../../../src-core/plot/quality.ts';
import { parseNumber } from '../../../src-core/settings/text.ts';
import { timeSpan } from '../../../src-core/units/figures.ts';
import { parseTime } from '../../../src-core/units/time.ts';
import { snakeCasedDeep } from '../../export/snake-case.ts';
import { openFileSource } from '../../files/file-source.ts';
import { trackHorizon } from '../../workbench/horizons.ts';
import { warn } from '../deliver-run.ts';
import {
  parseRunId,
  withWorkbench,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';
import { addReadFlags, readOptionsFrom } from '../read-flags.ts';
import { printable, printJson } from '../text-table.ts';

type Flags = ProjectFlags &
  Record<'name' | 'trace' | 'time', string> &
  Partial<Record<'run' | 'layer' | 'similarity', string>> &
  Pick<Seed, 'event'> &
  Partial<Record<'extend' | 'force' | 'json', boolean>> &
  Record<string, unknown>;

/** By their columns' names. Only what has a polarity has peaks and troughs. */
const TRACKABLE = new Map<string, LayerName | 'data'>([
  ['data', 'data'],
  ...LAYER_NAMES.filter((name) => LAYERS[name].tie === 'phase').map(
    (name) => [LAYERS[name].column, name] as const,
  ),
]);

export function addTrackCommand(command: Command, installation: Installation): void {
  command
    .argument('[file]', 'the traces to follow it on; or give --run')
    .option('--run <run>', "follow it on this run's result")
    .addOption(
      new Option(
        '--layer <column>',
        `of the run (default: ${LAYERS[RESULT_LAYER].column})`,
      ).choices([...TRACKABLE.keys()]),
    )
    .requiredOption('--trace <n>', "the seed's trace, counted from 1")
    .requiredOption('--time <time>', "the seed's time, such as 1.25s")
    .requiredOption('--name <text>', 'a name for the horizon')
    .addOption(
      new Option('--event <kind>', 'what to follow (default: the strongest near the seed)').choices(
        ['peak', 'trough'],
      ),
    )
    .option(
      '--similarity <share>',
      `stop where the waveform correlates less than this (default: ${USUAL_SIMILARITY})`,
    )
    .option('--extend', 'add to the horizon of that name, as across a fault')
    .addOption(new Option('--force', 'replace a horizon of that name').conflicts('extend'));
  addReadFlags(command).action(async (file: string | undefined, flags: Flags) => {
    if ((file === undefined) === (flags.run === undefined)) {
      throw new InputError('Name a file of traces to track on, or a run with --run, but not both.');
    }
    if (file !== undefined && flags.layer) {
      throw new InputError("--layer chooses among a run's results. Give --run, or leave it out.");
    }
    const seed: Seed = {
      trace: parseNumber(flags.trace, '--trace'),
      time: parseTime(flags.time, '--time'),
      event: flags.event,
      similarity:
        flags.similarity === undefined ? undefined : parseNumber(flags.similarity, '--similarity'),
    };
    const existing = flags.extend ? 'extend' : flags.force ? 'replace' : undefined;
    // A mistyped name must leave no project behind.
    if (file !== undefined) openFileSource(file).close();
    const opening = { ...flags, offer: false, create: file !== undefined };
    const tracked = await withWorkbench(installation, opening, (workbench) => {
      const on =
        file === undefined
          ? { run: parseRunId(flags.run ?? ''), layer: TRACKABLE.get(flags.layer ?? '') }
          : { source: workbench.importFile(file, readOptionsFrom(flags)).source };
      return workbench.activities.run('Tracking the horizon', (activity) =>
        trackHorizon(activity, { on, seed, name: flags.name, existing }),
      );
    });
    const { name, event, covered, traces, earliestS: start, latestS: end } = tracked;
    if (covered < traces) {
      warn(
        `The event is lost on ${counted(traces - covered, 'trace')}, as at a fault or where it fades. ` +
          'To go on, track it from another seed with --extend, or lower --similarity.',
      );
    }
    if (flags.json) return printJson(snakeCasedDeep(tracked));
    const text = `Saved "${name}": a ${event} on ${covered} of ${counted(traces, 'trace')}, from ${timeSpan({ start, end })}.`;
    process.stdout.write(`${printable(text)}\n`);
  });
}
