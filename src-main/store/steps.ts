/** Long writes, cut into transactions that hold up neither this process nor another. */
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Connection } from './database.ts';

/** Work that yields wherever what it has written so far may be committed. */
export type Steps = Iterable<void>;

/** Committing takes about as long again, and the two must stay well under a tenth of a second. */
export const TRANSACTION_MS = 15;
/** A process that waits for SQLite's lock tries again every 100 ms, so only a longer rest lets it in. */
const REST_MS = 110;
/** With a rest, and a last transaction that overruns, nobody waits a second. */
const MOST_MS_BETWEEN_RESTS = 600;

/** The steps, as many to a transaction as fit its time. */
export function* inTransactions(connection: Connection, steps: Steps): Steps {
  const left = steps[Symbol.iterator]();
  const some = connection.transaction(() => {
    const end = performance.now() + TRANSACTION_MS;
    while (!left.next().done) if (performance.now() > end) return true;
    return false;
  });
  while (some.immediate()) yield;
}

export class StepWriter {
  private readonly connection: Connection;
  private restedAt = -Infinity;
  private wroteAt = -Infinity;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  /** Takes the steps, as many to a transaction as fit its time. */
  async write(steps: Steps, signal?: AbortSignal): Promise<void> {
    await this.pace(inTransactions(this.connection, steps), signal);
  }

  /** The same for steps that each commit their own transaction. */
  async pace(transactions: Steps, signal?: AbortSignal): Promise<void> {
    const left = transactions[Symbol.iterator]();
    do {
      await setImmediate();
      // Several writes may be under way, and all of them must keep the rest.
      for (let rest; (rest = this.restDue()) > 0;) await setTimeout(rest);
      signal?.throwIfAborted();
    } while (this.take(left));
  }

  /** For a process that is ending, and has no events left to serve. */
  paceBlocking(transactions: Steps): void {
    const left = transactions[Symbol.iterator]();
    const neverWoken = new Int32Array(new SharedArrayBuffer(4));
    do {
      for (let rest; (rest = this.restDue()) > 0;) Atomics.wait(neverWoken, 0, 0, rest);
    } while (this.take(left));
  }

  /** Whether there is more to do. */
  private take(transactions: Iterator<void>): boolean {
    const { done } = transactions.next();
    this.wroteAt = performance.now();
    return !done;
  }

  private restDue(): number {
    const now = performance.now();
    if (now - this.wroteAt >= REST_MS) this.restedAt = now;
    return now - this.restedAt > MOST_MS_BETWEEN_RESTS ? this.wroteAt + REST_MS - now : 0;
  }
}
