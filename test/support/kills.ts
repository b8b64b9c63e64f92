/** Kills runs at random moments, resumes them, and holds them to the bytes of an unbroken run. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { Random } from '../../src-core/numerics/random.ts';
import { Project } from '../../src-main/store/project.ts';
import { assertSameFiles, commandLine, until } from './command-line.ts';
import { areGone, childrenOf, killIfAlive } from './processes.ts';

/** A run goes on after a worker's death, so a second kill ends that life, and leaves work for more. */
const LIVES = [['both'], ['worker', 'main'], ['main']];
const FILES = '--out out --format csv,sgy --force';
const LONGEST_LIFE_MS = 3500;
const LONGEST_EXPORT_MS = 10;

/** What the project says of the run, once it has passed SQLite's check. */
function inspect(path) {
  if (!existsSync(path)) return 'start';
  const database = new Database(path);
  assert.equal(database.pragma('integrity_check', { simple: true }), 'ok');
  assert.deepEqual(database.pragma('foreign_key_check'), []);
  database.close();
  const project = new Project(path);
  try {
    const [record] = project.runs.list();
    if (!record) return 'start';
    if (record.status === 'done') return 'export';
    assert.equal(record.status, 'interrupted');
    if (project.traces.summaries(1).length > 0) return 'traces';
    const { plan, rounds } = project.chains.saved(1);
    return rounds?.checkpoint.chains[0].iteration > plan?.schedule.burnIn ? 'sampling' : 'warm-up';
  } finally {
    project.close();
  }
}

/**
 * One process's life: each victim in turn is killed after a random time, or, if `inExport`, as the
 * files are written. It gives whom it killed, and whether the command got to its end.
 */
async function live(cli, line, victims, random, inExport) {
  const child = cli.start(`${line} --project p.spikelet --workers 2 ${FILES}`);
  const closed = once(child, 'close');
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  // The summary is printed just before the files are written.
  const exportDelay = random.uniform() * LONGEST_EXPORT_MS;
  const exporting = once(child.stdout, 'data').then(() => setTimeout(exportDelay, true));
  child.stdout.resume();
  const workers = [];
  const killed = [];
  for (const victim of victims) {
    const delay = setTimeout(random.uniform() * LONGEST_LIFE_MS);
    if ((await Promise.race([closed, delay, ...(inExport ? [exporting] : [])])) === true) {
      child.kill('SIGKILL');
      killed.push('main');
      break;
    }
    if (child.exitCode !== null) break;
    const alive = childrenOf(child.pid);
    workers.push(...alive);
    if (victim !== 'worker') child.kill('SIGKILL');
    if (victim === 'both') alive.forEach(killIfAlive);
    if (victim === 'worker') alive.slice(0, 1 + random.below(2)).forEach(killIfAlive);
    if (victim !== 'worker' || alive.length > 0) killed.push(victim);
  }
  const [status, signal] = await closed;
  await until(() => areGone(workers));
  assert.ok(status === 0 || signal === 'SIGKILL', said);
  const ended = status === 0;
  return { ended, killed: ended ? killed.filter((victim) => victim === 'worker') : killed };
}

/** The run should take a few seconds, since it is saved once a second. */
export function describeKills(name, data, settings, wanted) {
  test(`${name} survives ${wanted} kills`, async (t) => {
    const cli = commandLine(t);
    const run = `run sim/data.sgy --seed 1 ${settings}`;
    cli.succeed(`simulate --out sim --seed 2 ${data}`);
    cli.succeed(`${run} --out unbroken --format csv,sgy`);
    cli.succeed('export 1 --draws unbroken-draws');
    const random = Random.stream(1, name.length, data.length);
    const tally = {};
    let kills = 0;
    let lives = 0;

    while (kills < wanted) {
      for (const old of ['p.spikelet', 'out'])
        rmSync(cli.path(old), { recursive: true, force: true });
      for (let stage = 'start', ended = false; !ended;) {
        const line = stage === 'start' ? run : 'resume 1';
        if (kills >= wanted) {
          cli.succeed(`${line} --project p.spikelet ${FILES}`);
          break;
        }
        const victims = LIVES[lives++ % LIVES.length];
        const outcome = await live(cli, line, victims, random, random.uniform() < 0.6);
        ({ ended } = outcome);
        stage = inspect(cli.path('p.spikelet'));
        for (const victim of outcome.killed) {
          kills++;
          const what = victim === 'worker' ? victim : `${victim} in ${stage}`;
          tally[what] = (tally[what] ?? 0) + 1;
        }
      }
      assert.equal(inspect(cli.path('p.spikelet')), 'export');
      cli.succeed('export 1 --project p.spikelet --draws draws --force');
      assertSameFiles(cli.path('out'), cli.path('unbroken'));
      assertSameFiles(cli.path('draws'), cli.path('unbroken-draws'));
    }
    t.diagnostic(`by the last save: ${JSON.stringify(tally)}`);
  });
}
