import { existsSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { explainingRefusal } from '../files/system-error.ts';
import { checkWritable } from '../files/write-files.ts';

/**
 * Has `write` fill a scratch folder, and moves its files into `folder`; but if that would replace
 * any, only once `mayReplace` agrees. Returns whether they were moved.
 */
export async function writeAside(
  folder: string,
  write: (scratch: string) => unknown,
  mayReplace: (names: string[]) => Promise<boolean>,
): Promise<boolean> {
  const scratch = explainingRefusal('write to', folder, () =>
    mkdtempSync(join(folder, '.spikelet-')),
  );
  try {
    await write(scratch);
    const names = readdirSync(scratch);
    const taken = names.filter((name) => existsSync(join(folder, name)));
    if (taken.length > 0 && !(await mayReplace(taken))) return false;
    checkWritable(
      names.map((name) => join(folder, name)),
      true,
    );
    for (const name of names) {
      explainingRefusal('write', name, () => renameSync(join(scratch, name), join(folder, name)));
    }
    return true;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
