import { randomUUID } from 'node:crypto';
import { createReadStream, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { writeFiles, type OutputFile } from '../files/write-files.ts';
import type { Delivery } from '../workbench/api.ts';
import { PROJECT_EXTENSION, type Destinations } from '../workbench/session.ts';
import { MOST_ZIPPED_BYTES, zipped } from './zip.ts';

type Content = () => AsyncIterable<Uint8Array>;

/** The browser may be on another machine, so exports wait in a scratch folder until it fetches them. */
export class Downloads implements Destinations {
  private scratch?: string;
  private readonly contents = new Map<string, Content>();

  saveFile(name: string, content: OutputFile['content']): Promise<Delivery> {
    return this.saveFolder((folder) => writeFiles([{ path: join(folder, name), content }], false));
  }

  /** Several files are one ZIP file, unless they are too large for that. */
  async saveFolder(
    write: (folder: string) => unknown,
    name = 'spikelet-export',
  ): Promise<Delivery> {
    const batch = randomUUID();
    this.scratch ??= mkdtempSync(join(tmpdir(), 'spikelet-downloads-'));
    const folder = join(this.scratch, batch);
    await write(folder);
    const names = readdirSync(folder);
    const bytes = names.reduce((total, file) => total + statSync(join(folder, file)).size, 0);
    const offer = (file: string, content: Content): string => {
      const address = `downloads/${batch}/${encodeURIComponent(file)}`;
      this.contents.set(address, content);
      return address;
    };
    return {
      downloads:
        names.length > 1 && bytes <= MOST_ZIPPED_BYTES
          ? [offer(`${name}.zip`, () => zipped(folder, names))]
          : names.map((file) => offer(file, () => createReadStream(join(folder, file)))),
    };
  }

  /** With no dialog on this machine, a new project lies beside the present one. */
  async newProjectPath(name: string, current: string): Promise<string> {
    return join(dirname(current), name + PROJECT_EXTENSION);
  }

  open(address: string): AsyncIterable<Uint8Array> | undefined {
    return this.contents.get(address)?.();
  }

  close(): void {
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
  }
}
