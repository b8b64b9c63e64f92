/**
 * One layer for all of a run's traces, each under its source's header and its own start time. A writer
 * gives a file's head and then a piece for each trace, so a block is a file of its own without the head.
 */
import { writeNpy } from '../../src-core/formats/npy/writer.ts';
import { outputTraceHeader } from '../../src-core/formats/segy/write-trace-header.ts';
import { writeSegy, type SegySection } from '../../src-core/formats/segy/writer.ts';
import { LAYERS, type LayerName } from '../../src-core/layers/registry.ts';
import type { TraceWindow } from '../../src-core/survey/selection.ts';
import type { Project } from '../store/project.ts';
import type { RunShape } from './outline.ts';
import type { RunFile, TraceBlock } from './tables.ts';

function layerOf({ traces }: TraceBlock, layer: LayerName): TraceWindow[] {
  return traces.map(({ window, estimate }) => ({ ...window, samples: estimate[layer] }));
}

export function npySection({ count, longest: samples, grid }: RunShape, layer: LayerName): RunFile {
  return {
    name: `${LAYERS[layer].column}.npy`,
    head() {
      const [head] = writeNpy({ traces: [], count, samples, grid });
      return [head];
    },
    rows(block) {
      const traces = layerOf(block, layer);
      return [...writeNpy({ traces, count: traces.length, samples })].slice(1);
    },
  };
}

/** For each layer, its file. */
export function segySections(
  project: Project,
  shape: RunShape,
  warn: SegySection['warn'],
): (layer: LayerName) => RunFile {
  const { source, sourceName, release, settings, summary } = project.runs.get(shape.run);
  // The first trace decides the file's revision, so it leads every block. Its samples are not needed.
  const first = { ...project.traces.firstWindow(shape.run), samples: new Float64Array() };
  const fileHeader = project.sources.fileHeader(source);
  return (layer) => {
    const { column } = LAYERS[layer];
    const section: Omit<SegySection, 'traces' | 'count'> = {
      samples: shape.longest,
      dt: first.dt,
      fileHeader,
      warn,
      description: [
        `Spikelet ${release}: Bernoulli-Gaussian deconvolution by MCMC`,
        `Content: ${column}`,
        `Source: ${sourceName}`,
        `Sampler ${settings.sampler}, seed ${settings.seed}`,
        `Wavelet: ${settings.wavelet?.name ?? 'estimated'}, ${settings.waveletSamples} samples`,
        `Traces converged: ${summary?.tracesConverged} of ${summary?.traces}`,
      ],
    };
    return {
      name: `${column}.sgy`,
      head() {
        const [head] = writeSegy({ ...section, traces: [first], count: shape.count });
        return [head];
      },
      rows(block) {
        const own = layerOf(block, layer).map((one, n) => numbered(one, block.offset + n));
        const traces = [first, ...own];
        return [...writeSegy({ ...section, traces, count: traces.length })].slice(-own.length);
      },
    };
  };
}

/** A trace with no header is given one by its place in the whole file. The writer fills in the timing. */
function numbered(trace: TraceWindow, index: number): TraceWindow {
  if (trace.header) return trace;
  const untimed = { samples: 0, interval: 0, scale: 1 };
  return { ...trace, header: outputTraceHeader({ ...trace, t0: 0 }, index, untimed).bytes };
}
