import type { Background } from '../../src-core/survey/selection.ts';
import { isOfFormat1, type Connection } from './database.ts';
import { doubles, object, optional, versioned } from './records/codec.ts';

const record = versioned(
  object<Background>({ logImpedance: ['log_impedance', doubles], sd: ['sd', optional(doubles)] }),
);

type Statement = ReturnType<Connection['prepare']>;

/** The background under each of a run's windows, so that the run needs neither its file nor its wells again. */
export class BackgroundStore {
  private readonly connection: Connection;
  private insert?: Statement;
  /** Null in a project of format 1, which has no such table. */
  private select?: Statement | null;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  save(run: number, trace: number, background: Background): void {
    this.insert ??= this.connection.prepare('INSERT INTO backgrounds VALUES (?, ?, ?)');
    this.insert.run([run, trace, record.toBlob(background)]);
  }

  of(run: number, trace: number): Background | undefined {
    const query = 'SELECT background FROM backgrounds WHERE run = ? AND trace = ?';
    if (this.select === undefined)
      this.select = isOfFormat1(this.connection) ? null : this.connection.prepare(query).pluck();
    const blob = this.select?.get([run, trace]);
    return blob === undefined ? undefined : record.fromBlob(blob);
  }
}
