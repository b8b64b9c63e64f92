import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { verdictText } from '../../../src-core/diagnostics/verdict.ts';
import { InputError } from '../../../src-core/errors.ts';
import { prepareStoredJob, type Job } from '../../../src-core/planning/job.ts';
import { shellWord } from '../../../src-core/settings/command-line.ts';
import { parseNumber } from '../../../src-core/settings/text.ts';
import { fileSurroundings } from '../../../src-core/survey/neighbours.ts';
import { WaveletSampling } from '../../cluster/first-stage.ts';
import { forecastOf, timeATrace, type Forecast } from '../../cluster/forecast.ts';
import { FILES, JobFolder, type ClusterPlan } from '../../cluster/job-folder.ts';
import { checkShardCount, makePlan, planFiles } from '../../cluster/plan.ts';
import type { Launch } from '../../cluster/scripts.ts';
import { checkFirstStageData } from '../../cluster/planned-data.ts';
import { withPlanned, withSource } from '../../cluster/source.ts';
import { snakeCasedDeep } from '../../export/snake-case.ts';
import { withBackground } from '../../files/background-file.ts';
import { roomWarnings, sizeText } from '../../files/space.ts';
import { checkWritable, writeFiles } from '../../files/write-files.ts';
import { seeded } from '../../seed.ts';
import { warn } from '../deliver-run.ts';
import { parseFormats, parseLayers, type ExportFlags } from '../export-flags.ts';
import { workersOption, type Installation, type ProjectFlags } from '../project-flags.ts';
import { readOptionsFrom } from '../read-flags.ts';
import { addRunFlags, withSettingFiles, type RunFlags } from '../run-request.ts';
import { savedOnDemand } from '../saved.ts';
import { settingsFrom } from '../settings-flags.ts';
import { printJson } from '../text-table.ts';
import { withMachine } from './machine.ts';

type Flags = RunFlags &
  ProjectFlags &
  ExportFlags & { shards: string; dir: string; deferWavelet?: boolean; json?: boolean };

const FOR_MERGE = ['project', 'out', 'format', 'layers'] as const;

export function addPlanCommands(cluster: Command, installation: Installation): void {
  const command = cluster
    .command('plan')
    .description('sample the shared wavelet, and write a job folder')
    .argument('<file>', 'the traces, on a disk that the nodes can read')
    .requiredOption('--shards <n>', 'how many pieces to cut the traces into')
    .requiredOption('--dir <folder>', 'the job folder, on a disk that the nodes can write')
    .option('--defer-wavelet', 'leave the wavelet to a first job')
    .option('--force', 'replace a plan that is already there')
    .addOption(workersOption())
    .option('--json', 'print the forecast as JSON');
  for (const name of FOR_MERGE)
    command.option(`--${name} <value>`, 'for the merge command that is printed');
  addRunFlags(command).action((file: string, flags: Flags) => plan(installation, file, flags));

  cluster
    .command('wavelet')
    .description('sample the wavelet, if planning left that undone')
    .argument('<folder>', 'the job folder')
    .addOption(workersOption())
    .action(async (path: string, flags: ProjectFlags) => {
      const folder = new JobFolder(path);
      const { source, settings } = folder.plan;
      const job = await withPlanned({ source, settings }, async (file) =>
        prepareStoredJob(file, settings),
      );
      await sampleWavelet(installation, flags, folder, job);
    });
}

async function plan(installation: Installation, path: string, flags: Flags): Promise<void> {
  const given = settingsFrom(flags);
  const readOptions = readOptionsFrom(flags);
  const shards = checkShardCount(parseNumber(flags.shards, '--shards'));
  const { dir, name = '', force = false } = flags;
  parseFormats(flags.format);
  parseLayers(flags.layers);
  if (!force && existsSync(join(dir, FILES.plan))) {
    throw new InputError(
      `${dir} already holds a plan. Choose another --dir, or replace it with --force.`,
    );
  }
  checkWritable(
    [FILES.plan, FILES.shardScript].map((file) => join(dir, file)),
    force,
  );

  const { job, made } = await withSource({ path, readOptions }, (data, fingerprint) => {
    const saved = savedOnDemand(flags, { name: basename(path), fingerprint, info: data.info });
    const { settings, warnings } = withSettingFiles(given, flags, data, saved);
    return withBackground(data, settings, async (file) => {
      const job = prepareStoredJob(file, seeded(settings));
      warnings.forEach(warn);
      const made = await makePlan(file, job, { path, fingerprint, readOptions, name, shards });
      return { job, made };
    });
  });
  const launch: Launch = {
    folder: resolve(dir),
    program: [process.execPath, resolve(process.argv[1])],
  };
  let forecast = forecastOf(job);
  roomWarnings('The shards', forecast.shardBytes, join(dir, FILES.plan)).forEach(warn);
  writeFiles(planFiles(dir, made, forecast, launch), force);
  if (!flags.deferWavelet) {
    forecast = forecastOf(job, await sampleWavelet(installation, flags, new JobFolder(dir), job));
    writeFiles(planFiles(dir, made, forecast, launch), true);
  }
  const { traces, settings } = job;
  const planned = { folder: launch.folder, traces: traces.length, shards, seed: settings.seed };
  if (flags.json) printJson(snakeCasedDeep({ ...planned, ...forecast }));
  else process.stdout.write(planText(made, traces.length, forecast, flags));
}

/** Gives the seconds that a trace then takes here. */
function sampleWavelet(
  installation: Installation,
  flags: ProjectFlags,
  folder: JobFolder,
  job: Job,
): Promise<number> {
  const sampling = new WaveletSampling(folder, job);
  return withMachine(installation, flags, sampling, async (machine) => {
    const { source, settings } = folder.plan;
    const { conclusion } = await withSource(source, async (file) => {
      await checkFirstStageData(folder, file, job);
      return sampling.run({ ...machine, surroundings: fileSurroundings(file, settings) });
    });
    const { verdict, notes } = conclusion.summary;
    process.stderr.write(`The wavelet: ${verdictText(verdict)}\n`);
    for (const note of notes) process.stderr.write(`Note: ${note}\n`);
    return 'shared' in conclusion ? timeATrace(job, conclusion.shared, machine.execute) : 0;
  });
}

function planText(
  { shards, settings }: ClusterPlan,
  traces: number,
  forecast: Forecast,
  flags: Flags,
): string {
  const dir = shellWord(flags.dir.startsWith('-') ? `./${flags.dir}` : flags.dir);
  const options = FOR_MERGE.flatMap((name) =>
    flags[name] ? ` --${name} ${shellWord(flags[name])}` : [],
  );
  const basis = forecast.timed ? 'from timing a few traces here' : 'at a typical cost';
  return `Traces: ${traces}. Shards: ${shards.length}. Seed: ${settings.seed}.
About ${Number(forecast.coreHours.toPrecision(2))} core-hours, ${basis}.
About ${sizeText(forecast.shardBytes)} of disk for the shards, and ${sizeText(forecast.projectBytes)} more in the project.

Next:
  spikelet cluster submit ${dir}
  spikelet cluster status ${dir}
  spikelet cluster merge ${dir}${options.join('')}
`;
}
