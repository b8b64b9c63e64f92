/** Timings take turns, so that a busy machine slows them all. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commandLine } from '../support/command-line.ts';

export const ROUNDS = 3;
export const PYTHON = '/usr/bin/python3';

export const row = (what, ...figures) => `| ${what} | ${figures.join(', ')} |`;
export const figure = (value, digits = 2) => String(Number(value.toPrecision(digits)));

export async function cpuSeconds(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

export function wallSeconds(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1e3;
}

export async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1e3;
}

/** The least that each of some timings gives, over rounds in which each has a turn. */
export async function best(...timings) {
  const least = timings.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, timing] of timings.entries()) least[i] = Math.min(least[i], await timing());
  }
  return least;
}

/** One solve of a .npy file's traces, or of 200 × 1501 samples of noise. */
export function fistaSeconds(...path) {
  return Number(execFileSync(PYTHON, [join(import.meta.dirname, 'fista.py'), ...path]));
}

/** Node's flag to load one of this folder's files first. */
export const preload = (name) => `--import=${pathToFileURL(join(import.meta.dirname, name))}`;

/** Lends `use` the built command. `cli.measure` gives its wall time, its main process's peak kB, and what it said. */
export async function withCommandLine(use) {
  const cleanUps = [];
  const cli = commandLine({ after: (cleanUp) => cleanUps.push(cleanUp) });
  function measure(line, { status = 0, flags = [] } = {}) {
    const shell = `export NODE_OPTIONS='${[preload('peak-memory.ts'), ...flags].join(' ')}'`;
    let outcome;
    const seconds = wallSeconds(() => (outcome = cli.after(shell, line)));
    const { stderr } = outcome;
    if (outcome.status !== status) throw new Error(stderr);
    return { seconds, memory: Number(/peak (\d+)/.exec(stderr)[1]), stderr };
  }
  try {
    return await use({ ...cli, measure });
  } finally {
    cleanUps.forEach((cleanUp) => cleanUp());
  }
}
