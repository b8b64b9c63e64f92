/**
 * `npm run bench` measures the manual's table of speed, and with `-- --write` puts it there.
 * `npm run bench -- NAME…` prints some rows of it, or another table.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { hasPublicData } from '../public-data/location.ts';

const SPEED = ['line', 'iteration', 'sampling', 'cluster', 'growth', 'reading'];
const OTHERS = ['rock', 'window', 'stalls'];
const MANUAL = join(import.meta.dirname, '..', '..', 'docs', 'measurements.md');

const asked = process.argv.slice(2);
const write = asked.join() === '--write';
const names = write || asked.length === 0 ? SPEED : asked;
const unknown = names.find((name) => ![...SPEED, ...OTHERS].includes(name));
if (unknown)
  throw new Error(
    `There is no benchmark "${unknown}". Choose from ${[...SPEED, ...OTHERS].join(', ')}.`,
  );

const tables = [];
for (const name of names) {
  if (name === 'line' && !hasPublicData() && !write) {
    console.error('The rows on field data are left out. To have them: npm run fetch-data');
    continue;
  }
  const { run } = await import(`./${name}.ts`);
  tables.push(await run());
  console.log(tables.at(-1));
}
if (write) {
  const table = `| What | Figure |\n| --- | --- |\n${tables.join('\n')}\n`;
  const text = readFileSync(MANUAL, 'utf8').replace(
    /^\| What +\| Figure +\|\n(\|.*\n)+/m,
    () => table,
  );
  writeFileSync(MANUAL, await format(text, { ...(await resolveConfig(MANUAL)), filepath: MANUAL }));
}
