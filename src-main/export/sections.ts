import { writeNpy } from '../../src-core/formats/npy/writer.ts';
import type { Section } from '../../src-core/formats/section.ts';
import { writeSegy } from '../../src-core/formats/segy/writer.ts';
import type { Project } from '../store/project.ts';
import { ESTIMATE_COLUMNS } from './columns.ts';

export type SectionName = keyof typeof ESTIMATE_COLUMNS;

/** One estimate for all of a run's traces, each under its source's header and its own start time. */
function sectionOf({ traces }: Project, run: number, name: SectionName): Section & { dt: number } {
  const numbers = traces.numbers(run);
  return {
    traces: traces.layers(run, ESTIMATE_COLUMNS[name]),
    count: numbers.length,
    samples: traces.shape(run).longest,
    dt: traces.window(run, numbers[0]).dt,
  };
}

export function* npySection(
  project: Project,
  run: number,
  name: SectionName,
): Iterable<Uint8Array> {
  yield* writeNpy(sectionOf(project, run, name));
}

export function* segySection(
  project: Project,
  run: number,
  name: SectionName,
): Iterable<Uint8Array> {
  const { source, sourceName, release, settings, summary } = project.runs.get(run);
  yield* writeSegy({
    ...sectionOf(project, run, name),
    fileHeader: project.sources.fileHeader(source),
    description: [
      `Spikelet ${release}: Bernoulli-Gaussian deconvolution by MCMC`,
      `Content: ${name}`,
      `Source: ${sourceName}`,
      `Sampler ${settings.sampler}, seed ${settings.seed}`,
      `Wavelet: ${settings.wavelet?.name ?? 'estimated'}, ${settings.waveletSamples} samples`,
      `Traces converged: ${summary?.tracesConverged} of ${summary?.traces}`,
    ],
  });
}
