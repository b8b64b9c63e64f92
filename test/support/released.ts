/** What scripts can rely on. It is read in the same way from a release and from this checkout. */
import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './command-line.ts';
import { lasOf, layeredWell, START_TIME } from './runs/layered-well.ts';

export const RELEASED = join(ROOT, 'test', 'fixtures', 'release-0.1.0');
export const PROJECT = '--project project.spikelet';
export const RUNS = { trace: 1, line: 2, atWell: 3, tied: 4, merged: 5, paused: 6, pausedLine: 7 };
export const FINISHED = ['trace', 'line', 'atWell', 'tied', 'merged'];
export const PAUSED = ['paused', 'pausedLine'];

export function copyProject(cli) {
  copyFileSync(join(RELEASED, 'project.spikelet'), cli.path('project.spikelet'));
}

/** Writes a well's log, and gives the command that ties a run to it. */
export function tieCommand(cli) {
  writeFileSync(cli.path('well.las'), lasOf(layeredWell(1)));
  return `tie ${RUNS.atWell} ${PROJECT} --las well.las --start-time ${START_TIME}s`;
}

/** Stan's own columns, such as lp__, must lead a file of draws, and hold nothing of the run's. */
const isStans = (name) => name.endsWith('__');

/** The draws alone, but for the wavelet's, whose scale was wrong in release 0.1.0. */
function comparableDraws(text) {
  const rows = text.match(/^[^#\n].*/gm).map((line) => line.split(','));
  const kept = rows[0].map((name) => !isStans(name) && !name.startsWith('wavelet.'));
  return rows.map((row) => row.filter((_, column) => kept[column])).join('\n');
}

/** A finished run's summary, and the SHA-256 of each of its other files. */
export function exportOf(cli, name) {
  const draws = name === 'tied' ? '' : ` --draws ${name}`;
  cli.succeed(`export ${RUNS[name]} ${PROJECT} --format csv,sgy,npy --out ${name}${draws}`);
  const files = readdirSync(cli.path(name)).filter((file) => file !== 'summary.json');
  const digest = (file) => {
    const bytes = readFileSync(cli.path(join(name, file)));
    const content = file.startsWith('chain-') ? comparableDraws(`${bytes}`) : bytes;
    return createHash('sha256').update(content).digest('hex');
  };
  return {
    summary: JSON.parse(cli.text(`${name}/summary.json`)),
    digests: Object.fromEntries(files.map((file) => [file, digest(file)])),
  };
}

/** For each command, its flags, each with `<>` if it takes a value. */
export function flagsOf(cli, command = '') {
  const help = cli.succeed(`${command} --help`.trim());
  const flags = [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)( <)?/gm)].map(
    ([, flag, value]) => flag + (value ? ' <>' : ''),
  );
  const listed = help.split('\nCommands:\n')[1]?.matchAll(/^ {2}([a-z]+)/gm) ?? [];
  const inner = [...listed].map(([, name]) => name).filter((name) => name !== 'help');
  return Object.assign(
    { [`spikelet ${command}`.trim()]: flags },
    ...inner.map((name) => flagsOf(cli, `${command} ${name}`.trim())),
  );
}

/** Every path to a value, such as `parameters.lambda.mean`. */
function fieldsOf(value, path = []) {
  if (Array.isArray(value)) return [...new Set(value.flatMap((one) => fieldsOf(one, path)))];
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) {
    return [path.join('.')];
  }
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, [...path, key]));
}

/** For each file that the commands write or print: its columns in order, or its fields. */
export function outputsOf(cli) {
  const outputs = {
    'runs --json': fieldsOf(cli.json(`runs ${PROJECT}`)),
    'compare --json': fieldsOf(
      cli.json(`compare ${RUNS.line} ${RUNS.merged} ${PROJECT} --out compare`),
    ),
    'tie --json': fieldsOf(cli.json(`${tieCommand(cli)} --out tie`)),
  };
  cli.succeed(`export ${RUNS.line} ${PROJECT} --out export --draws export`);
  cli.succeed('simulate --out simulate --seed 1 --sites 30');
  outputs['info --json'] = fieldsOf(cli.json('info simulate/data.sgy'));
  for (const folder of ['compare', 'tie', 'export', 'simulate']) {
    for (const file of readdirSync(cli.path(folder))) {
      const text = cli.text(`${folder}/${file}`);
      let names = [];
      if (file.endsWith('.csv'))
        names = /^[^#].*/m
          .exec(text)[0]
          .split(',')
          .filter((name) => !isStans(name));
      if (file.endsWith('.json')) names = fieldsOf(JSON.parse(text));
      outputs[`${folder}/${file}`] = names;
    }
  }
  return outputs;
}

/** What the library exports, what its calls give back, and the members that its types declare. */
export async function libraryOf(checkout, file) {
  const library = await import(pathToFileURL(join(checkout, 'out/main/library.js')).href);
  const traces = library.openTraces(file, { dt: 0.004 });
  const settings = { seed: 1, chains: 2, iterations: 16, waveletSamples: 9 };
  const options = { signal: new AbortController().signal, onProgress() {} };
  const calls = {
    exports: Object.keys(library),
    openTraces: Object.keys(traces),
    readTrace: fieldsOf(traces.readTrace(1)),
    deconvolve: fieldsOf(await library.deconvolve(traces, settings, options)),
    diagnose: fieldsOf(library.diagnose([[1, 2, 3, 4]])),
  };
  traces.close();
  const types = readFileSync(join(checkout, 'src-main/library/spikelet.d.ts'), 'utf8');
  for (const [, name, body] of types.matchAll(/^export interface (\w+).*\n([^]*?)^}/gm)) {
    calls[name] = [...body.matchAll(/^ {2}(?:readonly )?(\w+\??)[:(]/gm)].map(([, one]) => one);
  }
  return calls;
}
