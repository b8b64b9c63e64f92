import type { Connection } from './database.ts';

export type Statements = (sql: string) => ReturnType<Connection['prepare']>;

/** Prepares each statement once: a survey asks the same few things a million times. */
export function statementsOf(connection: Connection): Statements {
  const prepared = new Map<string, ReturnType<Statements>>();
  return (sql) => {
    const statement = prepared.get(sql) ?? connection.prepare(sql);
    prepared.set(sql, statement);
    return statement;
  };
}
