import type * as z from 'zod';
import { call } from '../bridge/calls.svelte.ts';
import { outbox } from '../bridge/outbox.ts';

/** Each save is a write to disk, which typing should not ask for at every key. */
const REST_MS = 250;

/** What outlives the page: the main process keeps it for each project, through reload and restart. */
class Memory {
  private project = '';
  private texts: Partial<Record<string, string>> = {};

  turnTo(project: string, texts: Record<string, string>): void {
    [this.project, this.texts] = [project, texts];
  }

  /** Undefined if there is none, or it is damaged or of another release. */
  recall<T>(key: string, schema: z.ZodType<T>): T | undefined {
    try {
      return schema.parse(JSON.parse(this.texts[key] ?? ''));
    } catch {
      return undefined;
    }
  }

  keep(key: string, value: object): void {
    const { project } = this;
    const text = JSON.stringify(value);
    if (text === this.texts[key]) return;
    this.texts[key] = text;
    // A convenience: a server that has gone is reported elsewhere.
    void outbox.post(key, async () => {
      await call('remember', { project, key, text }).catch(() => {});
      await new Promise((resolve) => setTimeout(resolve, REST_MS));
    });
  }
}

export const memory = new Memory();
