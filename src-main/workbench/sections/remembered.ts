import type { Project } from '../../store/project.ts';

/**
 * Remembers what is found about the traces of some runs. Each tile asks, a survey takes a while to
 * answer, and a run's traces never change.
 */
export function remembered<T>(
  find: (project: Project, ...runs: number[]) => T,
): (project: Project, ...runs: number[]) => T {
  const known = new WeakMap<Project, Map<string, T>>();
  return (project, ...runs) => {
    const answers = known.get(project) ?? new Map<string, T>();
    known.set(project, answers);
    const key = runs.join();
    if (!answers.has(key)) answers.set(key, find(project, ...runs));
    return answers.get(key) as T;
  };
}
