import type { Chain } from '../../src-core/chains/chain.ts';
import type { Checkpoint, Sampled } from '../../src-core/chains/checkpoint.ts';
import type { DrawChunk } from '../../src-core/draws/chunk.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Job } from '../../src-core/planning/job.ts';
import type { Plan } from '../../src-core/planning/plan.ts';
import type { Saved } from '../../src-core/run/host.ts';
import { JOB } from './chain-records/job.ts';
import { PLAN } from './chain-records/plan.ts';
import { CHAIN, CHECKPOINT, CHUNK } from './chain-records/rounds.ts';
import type { Connection } from './database.ts';
import { DamagedRecord } from './stored.ts';

/** What a run goes on from. The chains of a wavelet that several traces share have trace 0. */
export class ChainStore {
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  saveJob(run: number, job: Omit<Job, 'traces'>): void {
    const blob = JOB.toBlob(job);
    this.connection.prepare('INSERT OR REPLACE INTO jobs VALUES (?, ?)').run(run, blob);
  }

  job(run: number): Omit<Job, 'traces'> {
    const blob = this.connection.prepare('SELECT job FROM jobs WHERE run = ?').pluck().get(run);
    if (!blob) throw noChains(run);
    return JOB.fromBlob(blob);
  }

  savePlan(run: number, plan: Plan): void {
    this.connection
      .prepare('INSERT INTO plans VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET plan = excluded.plan')
      .run(run, plan.trace, PLAN.toBlob(plan));
  }

  /** One transaction, so that the stored draws always end at the stored checkpoint. */
  saveRounds(run: number, trace: number, checkpoint: Checkpoint, rounds: DrawChunk[][]): void {
    const insertChunk = this.connection.prepare('INSERT INTO chunks VALUES (?, ?, ?, ?, ?)');
    const replace = this.connection.prepare('INSERT OR REPLACE INTO checkpoints VALUES (?, ?, ?)');
    const replaceChain = this.connection.prepare(
      'INSERT OR REPLACE INTO chain_states VALUES (?, ?, ?, ?)',
    );
    this.connection.transaction(() => {
      for (const chunks of rounds) {
        chunks.forEach((chunk, chain) => {
          const first: number | undefined = chunk.iterations[0];
          if (first !== undefined) insertChunk.run(run, trace, chain, first, CHUNK.toBlob(chunk));
        });
      }
      replace.run(run, trace, CHECKPOINT.toBlob({ ...checkpoint, chains: [] }));
      for (const chain of checkpoint.chains) {
        replaceChain.run(run, trace, chain.index, CHAIN.toBlob(chain));
      }
    })();
  }

  moveDraws(from: number, to: number): void {
    this.connection.prepare('UPDATE chunks SET run = ? WHERE run = ?').run(to, from);
  }

  /** As much as has been saved. A lengthening's draws follow those of the run that it is `after`. */
  saved(run: number, after = run): Pick<Saved, 'plan' | 'rounds'> {
    const row = this.connection
      .prepare(
        'SELECT trace, plan, checkpoint FROM plans NATURAL LEFT JOIN checkpoints WHERE run = ?',
      )
      .get(run) as { trace: number; plan: Buffer; checkpoint: Buffer | null } | undefined;
    if (!row) return {};
    const plan = PLAN.fromBlob(row.plan);
    if (!row.checkpoint) return { plan };
    const checkpoint = CHECKPOINT.fromBlob(row.checkpoint);
    if (checkpoint.chains.length === 0) checkpoint.chains = this.states(run, plan);
    const query = this.connection
      .prepare(
        `SELECT draws FROM chunks WHERE run IN (?, ?) AND trace = ? AND chain = ?
         ORDER BY first_iteration`,
      )
      .pluck();
    const chunks = checkpoint.chains.map((_, chain) =>
      query.all(run, after, row.trace, chain).map((blob) => CHUNK.fromBlob(blob)),
    );
    return { plan, rounds: { checkpoint, chunks } };
  }

  load(run: number): Sampled {
    const { plan, rounds } = this.saved(run);
    if (!plan || !rounds) throw noChains(run);
    return { plan, ...rounds };
  }

  private states(run: number, { trace, chains }: Plan): Chain[] {
    const query = 'SELECT state FROM chain_states WHERE run = ? AND trace = ? ORDER BY chain';
    const blobs = this.connection.prepare(query).pluck().iterate(run, trace);
    const states = Array.from(blobs, (blob) => CHAIN.fromBlob(blob));
    if (states.length !== chains) throw new DamagedRecord();
    return states;
  }
}

function noChains(run: number): InputError {
  return new InputError(`Run ${run} has no chains of its own. Choose another run.`);
}
