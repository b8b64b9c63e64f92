/**
 * One layer for all of a run's traces, each under its source's header and its own start time. A writer
 * gives a file's head and then a piece for each trace, so a block is a file of its own without the head.
 */
import { writeNpy } from '../../src-core/formats/npy/writer.ts';
import type { Section } from '../../src-core/formats/section.ts';
import { outputTraceHeader } from '../../src-core/formats/segy/write-trace-header.ts';
import { writeSegy } from '../../src-core/formats/segy/writer.ts';
import { LAYERS, type LayerName } from '../../src-core/layers/registry.ts';
import type { TraceWindow } from '../../src-core/survey/selection.ts';
import type { Project } from '../store/project.ts';
import type { RunShape } from './outline.ts';
import type { RunFile, TraceBlock } from './tables.ts';

function headOf([head]: Iterable<Uint8Array>): Uint8Array[] {
  return [head];
}

function withoutHead([, ...traces]: Iterable<Uint8Array>): Uint8Array[] {
  return traces;
}

function layerOf({ traces }: TraceBlock, layer: LayerName): TraceWindow[] {
  return traces.map(({ window, estimate }) => ({ ...window, samples: estimate[layer] }));
}

function sectionOf(traces: TraceWindow[], { longest }: RunShape): Section {
  return { traces, count: traces.length, samples: longest };
}

export function npySection(shape: RunShape, layer: LayerName): RunFile {
  return {
    name: `${LAYERS[layer].column}.npy`,
    head: () => headOf(writeNpy({ ...sectionOf([], shape), count: shape.count })),
    rows: (block) => withoutHead(writeNpy(sectionOf(layerOf(block, layer), shape))),
  };
}

export function segySection(project: Project, shape: RunShape, layer: LayerName): RunFile {
  const { column } = LAYERS[layer];
  return {
    name: `${column}.sgy`,
    head() {
      const { source, sourceName, release, settings, summary } = project.runs.get(shape.run);
      const first = project.traces.firstWindow(shape.run);
      const description = [
        `Spikelet ${release}: Bernoulli-Gaussian deconvolution by MCMC`,
        `Content: ${column}`,
        `Source: ${sourceName}`,
        `Sampler ${settings.sampler}, seed ${settings.seed}`,
        `Wavelet: ${settings.wavelet?.name ?? 'estimated'}, ${settings.waveletSamples} samples`,
        `Traces converged: ${summary?.tracesConverged} of ${summary?.traces}`,
      ];
      const section = { ...sectionOf([first], shape), count: shape.count, dt: first.dt };
      const fileHeader = project.sources.fileHeader(source);
      return headOf(writeSegy({ ...section, fileHeader, description }));
    },
    rows(block) {
      const traces = layerOf(block, layer).map((one, n) => numbered(one, block.offset + n));
      const section = { ...sectionOf(traces, shape), dt: traces[0].dt };
      return withoutHead(writeSegy({ ...section, description: [] }));
    },
  };
}

/** A trace with no header is given one by its place in the whole file. The writer fills in the timing. */
function numbered(trace: TraceWindow, index: number): TraceWindow {
  if (trace.header) return trace;
  return { ...trace, header: outputTraceHeader(trace, index, { samples: 0, interval: 0 }).bytes };
}
