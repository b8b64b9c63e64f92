import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { InputError } from '../../src-core/errors.ts';
import { writeFiles } from '../files/write-files.ts';

export const themeSchema = z.enum(['system', 'light', 'dark']);

const schema = z.object({
  theme: themeSchema.catch('system'),
  recent: z.array(z.string()).catch([]),
  folders: z.object({ open: z.string(), save: z.string() }).partial().catch({}),
  window: z
    .object({ width: z.int().positive(), height: z.int().positive(), maximized: z.boolean() })
    .catch({ width: 1440, height: 900, maximized: false }),
});

type Values = z.infer<typeof schema>;

/** What a user keeps between sessions. It is a convenience, so a bad file never stops their work. */
export class Preferences {
  private readonly path: string;

  constructor(folder: string) {
    this.path = join(folder, 'preferences.json');
  }

  read(): Values {
    try {
      return schema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      return schema.parse({});
    }
  }

  update(changes: Partial<Values>): void {
    keepIfPossible(this.path, JSON.stringify({ ...this.read(), ...changes }, null, 2));
  }
}

/** Writes a convenience: a full or read-only disk is no reason to stop. */
export function keepIfPossible(path: string, text: string): void {
  try {
    writeFiles([{ path, content: [text] }], true);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
