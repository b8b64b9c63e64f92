import { InputError } from '../errors.ts';
import { convergenceStudy } from './convergence.ts';
import { costStudy } from './cost.ts';
import { crossoverStudy } from './crossover.ts';
import { seedsStudy } from './seeds.ts';
import type { Study } from './study.ts';
import { trapStudy } from './trap/trap.ts';

export interface StudyEntry {
  name: string;
  question: string;
  run: Study;
}

/** The paper's experiments, in its order. */
export const STUDIES: StudyEntry[] = [
  {
    name: 'trap',
    question: 'How soon does a chain leave two wrong spikes for the true one?',
    run: trapStudy,
  },
  { name: 'seeds', question: 'Do chains that differ only in their seed agree?', run: seedsStudy },
  {
    name: 'convergence',
    question: 'How soon do ten chains converge on the benchmark?',
    run: convergenceStudy,
  },
  {
    name: 'cost',
    question: 'How does the cost of an iteration grow with the trace?',
    run: costStudy,
  },
  {
    name: 'crossover',
    question: 'Which sampler converges soonest as the trace grows?',
    run: crossoverStudy,
  },
];

export function findStudy(name: string): StudyEntry {
  const study = STUDIES.find((entry) => entry.name === name);
  if (study) return study;
  const names = STUDIES.map((entry) => entry.name).join(', ');
  throw new InputError(`There is no study named ${JSON.stringify(name)}. Choose one of: ${names}.`);
}
