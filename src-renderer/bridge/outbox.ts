/** Sends changes in order, one at a time for each key. Those overtaken while they wait are dropped. */
export class Outbox {
  private readonly waiting = new Map<string, () => Promise<void>>();
  private readonly busy = new Set<string>();

  /** `send` deals with its own failure. */
  async post(key: string, send: () => Promise<void>): Promise<void> {
    this.waiting.set(key, send);
    if (this.busy.has(key)) return;
    this.busy.add(key);
    for (let next; (next = this.waiting.get(key));) {
      this.waiting.delete(key);
      await next();
    }
    this.busy.delete(key);
  }

  /** For a page that is closing, and cannot wait its turn. */
  flush(): void {
    for (const send of this.waiting.values()) void send();
    this.waiting.clear();
  }
}

export const outbox = new Outbox();
