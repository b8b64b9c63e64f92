import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './command-line.ts';

/** The example of the library's manual, and what it must print. */
export const libraryExample = {
  code: readFileSync(join(ROOT, 'docs', 'library.md'), 'utf8').match(/```js\n(.*?)```/s)[1],
  says: /^Converged\. .*\n([\d.]+ s: -?\d.*\n){3,}Noise: R-hat [01]\.\d+, ESS \d{3}/,
};
