import { randomUUID } from 'node:crypto';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { writeFiles, type OutputFile } from '../files/write-files.ts';
import type { Delivery } from '../workbench/api.ts';
import { PROJECT_EXTENSION, type Destinations } from '../workbench/session.ts';

/** The browser may be on another machine, so exports wait in a scratch folder until it fetches them. */
export class Downloads implements Destinations {
  private scratch?: string;
  private readonly paths = new Map<string, string>();

  saveFile(name: string, content: OutputFile['content']): Promise<Delivery> {
    return this.saveFolder((folder) => writeFiles([{ path: join(folder, name), content }], false));
  }

  async saveFolder(write: (folder: string) => unknown): Promise<Delivery> {
    const batch = randomUUID();
    this.scratch ??= mkdtempSync(join(tmpdir(), 'spikelet-downloads-'));
    const folder = join(this.scratch, batch);
    await write(folder);
    const names = readdirSync(folder);
    const downloads = names.map((name) => `downloads/${batch}/${encodeURIComponent(name)}`);
    downloads.forEach((address, i) => this.paths.set(address, join(folder, names[i])));
    return { downloads };
  }

  /** With no dialog on this machine, a new project lies beside the present one. */
  async newProjectPath(name: string, current: string): Promise<string> {
    return join(dirname(current), name + PROJECT_EXTENSION);
  }

  path(address: string): string | undefined {
    return this.paths.get(address);
  }

  close(): void {
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
  }
}
