/** `npm run bench` prints the manual's figures of speed; `-- NAME…` some of them, or another table. */
import { hasPublicData } from '../public-data/location.ts';

const SPEED = ['line', 'iteration', 'sampling', 'cluster', 'growth', 'reading'];
const ALL = [...SPEED, 'rock', 'impedance', 'wedge', 'window', 'stalls'];

const asked = process.argv.slice(2);
const names = asked.length === 0 ? SPEED : asked;
const unknown = names.find((name) => !ALL.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from ${ALL.join(', ')}.`);

for (const name of names) {
  if (name === 'line' && !hasPublicData()) {
    console.error('The rows on field data are left out. To have them: npm run fetch-data');
    continue;
  }
  const { run } = await import(`./${name}.ts`);
  console.log(await run());
}
