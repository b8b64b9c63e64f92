import type { Command } from 'commander';
import { scoreRows } from '../../../src-core/simulation/score.ts';
import { tieSettingsFromText } from '../../../src-core/tie/settings-text.ts';
import { snakeCasedDeep } from '../../export/snake-case.ts';
import {
  parseRunId,
  projectOption,
  withWorkbench,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';
import { printJson, textTable } from '../text-table.ts';

interface Flags extends ProjectFlags {
  truth?: string;
  band?: string;
  json?: boolean;
}

export function addScoreCommand(program: Command, installation: Installation): void {
  program
    .command('score')
    .description(
      'score a run on a line from "simulate --log", beside its input and a Wiener filter',
    )
    .argument('<run>', "the run's number")
    .addOption(projectOption())
    .option('--truth <folder>', "what simulate wrote (default: the folder of the run's data)")
    .option('--band <corners>', 'of the correlations, in Hz (default: 5,10,60,70 at 4 ms)')
    .option('--json', 'print the figures as JSON')
    .action((id: string, flags: Flags) =>
      withWorkbench(installation, flags, async ({ perform }) => {
        const run = parseRunId(id);
        const { bandHz } = tieSettingsFromText({ band: flags.band });
        const score = await perform('scoreSavedRun', { run, folder: flags.truth, bandHz });
        if (flags.json) printJson(snakeCasedDeep({ run, ...score }));
        else process.stdout.write(textTable(scoreRows(score)));
      }),
    );
}
