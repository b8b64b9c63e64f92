/** What compact storage takes, and how far it moves the estimates. It needs the public data. */
import { statSync, symlinkSync } from 'node:fs';
import Database from 'better-sqlite3';
import { Project } from '../../src-main/store/project.ts';
import { LINES } from '../support/field-data.ts';
import { figure, row, withCommandLine } from './timing.ts';

const SD_OF = {
  reflectivity: 'reflectivitySd',
  reflectivitySd: 'reflectivitySd',
  reflectivityQ05: 'reflectivitySd',
  reflectivityQ95: 'reflectivitySd',
  spikeAmplitude: 'reflectivitySd',
  bandlimited: 'bandlimitedSd',
  bandlimitedSd: 'bandlimitedSd',
  relativeImpedance: 'relativeImpedanceSd',
  relativeImpedanceSd: 'relativeImpedanceSd',
};

/** What the chains of the first stage take, which does not grow with the run. */
function firstStageBytes(path) {
  const database = new Database(path, { readonly: true });
  const tables = "'jobs', 'plans', 'checkpoints', 'chain_states', 'chunks'";
  const query = `SELECT sum(pgsize) FROM dbstat WHERE name IN (${tables})`;
  const bytes = database.prepare(query).pluck().get();
  database.close();
  return bytes;
}

function compared(cli, name, run) {
  const paths = ['exact', 'compact'].map((storage) => {
    cli.succeed(`run ${run} --seed 1 --storage ${storage} --project ${name}.${storage}`);
    return cli.path(`${name}.${storage}`);
  });
  const projects = paths.map((path) => new Project(path));
  let [samples, worst] = [0, 0];
  for (const trace of projects[0].traces.numbers(1)) {
    const [exact, compact] = projects.map(({ traces }) => traces.result(1, trace).estimate);
    samples += exact.fit.length;
    for (const [layer, sd] of Object.entries(SD_OF)) {
      exact[layer].forEach((value, n) => {
        worst = Math.max(worst, Math.abs(compact[layer][n] - value) / exact[sd][n] || 0);
      });
    }
  }
  projects.forEach((project) => project.close());
  const sizes = paths.map((path) => statSync(path).size);
  const bytes = [...sizes, sizes[1] - firstStageBytes(paths[1])].map((size) =>
    figure(size / samples, 3),
  );
  return row(name, [...bytes, `${figure(100 * worst)}%`].join(' | '));
}

export const run = () =>
  withCommandLine((cli) => {
    for (const [name, path] of Object.entries(LINES)) symlinkSync(path, cli.path(`${name}.sgy`));
    cli.succeed('simulate --out sparse --seed 1 --traces 400 --sites 976');
    return [
      row(
        'Run',
        'Bytes a sample, exact | Compact | Less its first stage | Largest move, of the sd',
      ),
      compared(cli, 'Penobscot-201-400', 'Penobscot.sgy --traces 201:400'),
      compared(cli, 'Penobscot', 'Penobscot.sgy'),
      compared(cli, 'NPRA', 'NPRA.sgy'),
      compared(cli, 'NPRA-filtered', 'NPRA.sgy --filter 3,8,80,100'),
      compared(cli, 'Sparse', 'sparse/data.sgy'),
    ].join('\n');
  });
