/** `npm run fetch-data`: the public data that the field and window tests read. */
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { download } from './download.ts';
import { FETCHED } from './location.ts';
import sources from './sources.json' with { type: 'json' };

const { values } = parseArgs({
  options: {
    folder: { type: 'string', default: FETCHED },
    server: { type: 'string', default: 'https://raw.githubusercontent.com' },
  },
});

const failures = await download(sources, { ...values, report: console.log });
if (failures.length > 0) {
  console.error(`The data is not complete.\n${failures.join('\n')}`);
  console.error('Run this again to fetch the rest, or name a mirror with --server.');
  process.exitCode = 1;
} else {
  console.log(`The data is complete. Read its terms in ${join(values.folder, 'LICENCES.md')}.`);
}
