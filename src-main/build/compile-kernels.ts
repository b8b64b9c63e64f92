/**
 * Compiles each `src-core/kernels/assembly/NAME/index.ts` to WebAssembly, and writes it in base 64 as
 * the module `src-core/kernels/compiled/NAME.ts`, which every host can import with no file to find.
 */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const KERNELS = fileURLToPath(new URL('../../src-core/kernels', import.meta.url));
const COMPILER = fileURLToPath(import.meta.resolve('assemblyscript/bin/asc.js'));

/** Kernels work on memory that their caller lays out, so they need no allocator and no checks. */
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];
/**
 * In pages: 32 MB, which costs nothing until it is used. A memory that grows detaches its buffer. From then on V8
 * checks every typed array for that, and first compiles anew all the code that it has optimised.
 */
const ROOM = ['--initialMemory', '512'];
/** A function of vectors that one file exports to another is not one that JavaScript must call. */
const QUIET = ['--disableWarning', '112'];

function compileModule(name: string, entry: string): void {
  const binary = join(KERNELS, 'compiled', `${name}.wasm`);
  const flags = [...FLAGS, ...ROOM, ...QUIET];
  execFileSync(process.execPath, [COMPILER, entry, '--outFile', binary, ...flags], {
    stdio: 'inherit',
  });
  const text = `export const ${name.toUpperCase()}_CODE = '${readFileSync(binary, 'base64')}';\n`;
  writeFileSync(join(KERNELS, 'compiled', `${name}.ts`), text);
}

/** Of all that the kernels are made from: their sources, the compiler's version and this script. */
function fingerprint(): string {
  const sources = readdirSync(join(KERNELS, 'assembly'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  const tools = [join(COMPILER, '..', '..', 'package.json'), fileURLToPath(import.meta.url)];
  const hash = createHash('sha256');
  for (const path of [...sources.sort(), ...tools]) hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

// The stamp is written last, so a compilation that fails is never taken for done.
const stamp = join(KERNELS, 'compiled', `${fingerprint()}.stamp`);
if (!existsSync(stamp)) {
  rmSync(join(KERNELS, 'compiled'), { recursive: true, force: true });
  mkdirSync(join(KERNELS, 'compiled'));
  for (const name of readdirSync(join(KERNELS, 'assembly'))) {
    const entry = join(KERNELS, 'assembly', name, 'index.ts');
    if (existsSync(entry)) compileModule(name, entry);
  }
  writeFileSync(stamp, '');
}
