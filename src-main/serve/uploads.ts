import { createHash, randomUUID } from 'node:crypto';
import {
  copyFileSync,
  createWriteStream,
  existsSync,
  mkdirSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

/**
 * Keeps a file that the user chose in the browser, and returns its path. Uploads are filed by their
 * content, so that sending a file again takes no more room and replaces nothing. A `companion`, the
 * path of an earlier upload such as a radar line's .HD, counts as content and is put beside it.
 */
export async function keepUpload(
  body: Readable,
  name: string,
  uploads: string,
  companion?: string,
): Promise<string> {
  mkdirSync(uploads, { recursive: true });
  const scratch = join(uploads, `.${randomUUID()}.tmp`);
  const hash = createHash('sha256').update(companion ?? '');
  async function* hashed(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
    for await (const chunk of chunks) {
      hash.update(chunk);
      yield chunk;
    }
  }
  try {
    await pipeline(body, hashed, createWriteStream(scratch));
    const folder = join(uploads, hash.digest('hex').slice(0, 16));
    const path = join(folder, name);
    mkdirSync(folder, { recursive: true });
    if (companion && !existsSync(path)) copyFileSync(companion, join(folder, basename(companion)));
    if (!existsSync(path)) renameSync(scratch, path);
    return path;
  } finally {
    rmSync(scratch, { force: true });
  }
}
