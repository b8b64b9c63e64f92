import type { Connection } from './database.ts';

export class HorizonStore {
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }
}
