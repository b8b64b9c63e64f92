import { InputError } from '../../src-core/errors.ts';
import type { DrawChunk } from '../../src-core/estimates/draws.ts';
import type { Plan } from '../../src-core/run/planning/plan.ts';
import type { Checkpoint, Sampled } from '../../src-core/run/sampling/checkpoint.ts';
import type { Connection } from './database.ts';
import { pack, unpack } from './pack.ts';

/** Chains, by run, trace and chain. Those of a wavelet that several traces share have trace 0. */
export class ChainStore {
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  savePlan(run: number, trace: number, plan: Plan): void {
    this.connection.prepare('INSERT INTO plans VALUES (?, ?, ?)').run(run, trace, pack(plan));
  }

  /** One transaction, so that the stored draws always end at the stored checkpoint. */
  saveRounds(run: number, trace: number, checkpoint: Checkpoint, rounds: DrawChunk[][]): void {
    const insertChunk = this.connection.prepare('INSERT INTO chunks VALUES (?, ?, ?, ?, ?)');
    const replace = this.connection.prepare('INSERT OR REPLACE INTO checkpoints VALUES (?, ?, ?)');
    this.connection.transaction(() => {
      for (const chunks of rounds) {
        chunks.forEach((chunk, chain) => {
          const first: number | undefined = chunk.iterations[0];
          if (first !== undefined) insertChunk.run(run, trace, chain, first, pack(chunk));
        });
      }
      replace.run(run, trace, pack(checkpoint));
    })();
  }

  load(run: number): Sampled {
    const row = this.connection
      .prepare('SELECT trace, plan, checkpoint FROM plans NATURAL JOIN checkpoints WHERE run = ?')
      .get(run) as { trace: number; plan: Buffer; checkpoint: Buffer } | undefined;
    if (!row) throw new InputError(`Run ${run} has no chains of its own. Choose another run.`);
    const checkpoint = unpack<Checkpoint>(row.checkpoint);
    const query = this.connection
      .prepare(
        'SELECT draws FROM chunks WHERE run = ? AND trace = ? AND chain = ? ORDER BY first_iteration',
      )
      .pluck();
    const chunks = checkpoint.chains.map((_, chain) =>
      (query.all(run, row.trace, chain) as Buffer[]).map((blob) => unpack<DrawChunk>(blob)),
    );
    return { plan: unpack(row.plan), checkpoint, chunks };
  }
}
