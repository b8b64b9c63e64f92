/** `npm run bench` prints the manual's figures of speed; `-- NAME…` some of them, or another table. */
import { hasPublicData } from '../public-data/location.ts';

const ON_FIELD_DATA = ['line', 'first-look', 'storage'];
const SPEED = [...ON_FIELD_DATA, 'iteration', 'sampling', 'growth', 'reading'];
const ALL = [...SPEED, 'survey', 'rock', 'impedance', 'wedge', 'window', 'stalls'];

const asked = process.argv.slice(2);
const names = asked.length === 0 ? SPEED : asked;
const unknown = names.find((name) => !ALL.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from ${ALL.join(', ')}.`);

for (const name of names) {
  if (ON_FIELD_DATA.includes(name) && !hasPublicData()) {
    console.error('The rows on field data are left out. To have them: npm run fetch-data');
    continue;
  }
  const { run } = await import(`./${name}.ts`);
  console.log(await run());
}
