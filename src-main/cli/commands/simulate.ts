import { randomInt } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError } from '../../../src-core/errors.ts';
import { LOG_OPTIONS, type LogOptions } from '../../../src-core/formats/side-files/options.ts';
import {
  fieldTexts,
  keysOf,
  parseField,
  SIMULATION_FIELDS,
  type SimulationKey,
} from '../../../src-core/simulation/fields.ts';
import { simulateLine } from '../../../src-core/simulation/line.ts';
import { simulateLogLine } from '../../../src-core/simulation/log-line.ts';
import type { Curves, ReadLog } from '../../../src-core/simulation/read-log.ts';
import { logLineSchema, simulationSchema } from '../../../src-core/simulation/settings.ts';
import { exportLogLine } from '../../export/log-line-files.ts';
import { exportSimulation } from '../../export/simulation-files.ts';
import { loadImpedanceLog } from '../../files/impedance-log.ts';
import { namesAFile } from '../../files/setting-files.ts';
import { defaultProjectPath } from '../../store/default-project.ts';
import { Project } from '../../store/project.ts';
import { savedImpedanceLog } from '../../tasks/load-well.ts';
import { warn } from '../deliver-run.ts';
import { projectOption } from '../project-flags.ts';
import { addOptionFlags, sideOptionsFrom } from '../read-flags.ts';
import { printable, printJson } from '../text-table.ts';
import { fileOrWell } from '../well-flags.ts';

interface Flags extends Curves, Record<string, unknown> {
  log?: string;
  project?: string;
  out: string;
  force?: boolean;
  json?: boolean;
}

const SPIKE_KEYS = keysOf(simulationSchema);
const LOG_KEYS = keysOf(logLineSchema);

function addFields(command: Command, keys: SimulationKey[]): void {
  const [spikes, log] = [simulationSchema, logLineSchema].map((schema) =>
    fieldTexts(schema.parse({ seed: 0 })),
  );
  for (const key of keys) {
    const { flag, value, help } = SIMULATION_FIELDS[key];
    const usual = [...new Set([spikes[key], log[key]].filter(Boolean))].join(', or from a log ');
    command.option(
      `${flag} <${value}>`,
      `${help} (default: ${key === 'seed' ? 'drawn, and recorded' : usual})`,
    );
  }
}

export function addSimulateCommand(program: Command): void {
  const command = program
    .command('simulate')
    .description('write synthetic traces, with their true reflectivity and wavelet')
    .option('--out <folder>', 'where to write', 'simulated')
    .option('--force', 'replace files that are already there')
    .option('--json', 'print the paths written as JSON');
  addFields(
    command,
    SPIKE_KEYS.filter((key) => LOG_KEYS.includes(key)),
  );
  command.optionsGroup('Sparse spikes:');
  addFields(
    command,
    SPIKE_KEYS.filter((key) => !LOG_KEYS.includes(key)),
  );
  command
    .optionsGroup('A line from a log:')
    .option('--log <file>', "LAS, a table of two-way time and impedance, or a saved well's name")
    .addOption(projectOption())
    .option('--sonic <curve>', 'the sonic curve (default: DT or the like)')
    .option('--density <curve>', 'the density curve (default: RHOB or the like)')
    .option('--sonic-only', 'take the density as constant');
  addFields(
    command,
    LOG_KEYS.filter((key) => !SPIKE_KEYS.includes(key)),
  );
  addOptionFlags(command, LOG_OPTIONS.fields, 'Reading the log:').action((flags: Flags) => {
    const paths = simulate(flags);
    if (flags.json) printJson(paths);
    else process.stdout.write(`${paths.join('\n')}\n`);
  });
}

/** A flag of the other kind of simulation is refused, since it would change nothing. */
function settingsFrom(flags: Flags): Record<string, unknown> {
  const settings: Record<string, unknown> = { seed: randomInt(1, 2 ** 31) };
  const fromLog = flags.log !== undefined;
  for (const key of new Set([...SPIKE_KEYS, ...LOG_KEYS])) {
    const { flag } = SIMULATION_FIELDS[key];
    const text = flags[new Option(flag).attributeName()];
    if (typeof text !== 'string') continue;
    if (!(fromLog ? LOG_KEYS : SPIKE_KEYS).includes(key)) {
      throw new InputError(
        fromLog
          ? `${flag} is for sparse spikes, not for a line from a log. Leave it out.`
          : `${flag} is for a line from a log. Name one with --log.`,
      );
    }
    settings[key] = parseField(key, text, flag);
  }
  return settings;
}

/** The project is opened only to look for a well, and is never made. */
function rockOf(
  log: string,
  options: LogOptions,
  curves: Curves,
  path = defaultProjectPath(),
): ReadLog {
  if (namesAFile(log) || !existsSync(path)) return loadImpedanceLog(log, options, curves);
  const project = new Project(path);
  try {
    const { well } = fileOrWell(project, log);
    if (well === undefined) return loadImpedanceLog(log, options, curves);
    return savedImpedanceLog(project, { well, options: { las: options }, settings: curves });
  } finally {
    project.close();
  }
}

function simulate(flags: Flags): string[] {
  const { log, sonic, density, sonicOnly, out: folder, force: overwrite = false } = flags;
  const settings = settingsFrom(flags);
  const options = sideOptionsFrom(LOG_OPTIONS, '--log', flags);
  if (log === undefined) {
    if (sonic ?? density ?? sonicOnly)
      throw new InputError('Curves need a log. Name one with --log.');
    return exportSimulation(simulateLine(settings), folder, overwrite, warn);
  }
  const rock = rockOf(log, options, { sonic, density, sonicOnly }, flags.project);
  for (const note of rock.notes) process.stderr.write(`Note: ${printable(note)}\n`);
  return exportLogLine(simulateLogLine(rock, settings), basename(log), { folder, overwrite }, warn);
}
