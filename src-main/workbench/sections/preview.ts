/** A run under way: its posterior where a trace is done, and a linear estimate until then. */
import { norm, scaled } from '../../../src-core/numerics/vectors.ts';
import { RESULT_LAYER } from '../../../src-core/plot/quality.ts';
import type { TraceWindow } from '../../../src-core/survey/selection.ts';
import type { Project } from '../../store/project.ts';
import { wienerBaseline } from '../../tasks/scorecard.ts';
import { remembered } from './remembered.ts';

export const wienerOfRun = remembered(wienerBaseline);

/** The two estimates have other units. The first live trace that is done gives the factor for all. */
const factors = remembered((): { toPreview?: number } => ({}));

export function previewTrace(project: Project, run: number, trace: number): TraceWindow {
  const { traces } = project;
  const linear = (): TraceWindow => {
    const window = traces.data(run, trace);
    return { ...window, samples: wienerOfRun(project, run)(window.samples) };
  };
  if (!traces.isDone(run, trace)) return linear();
  const posterior = traces.layer(run, trace, RESULT_LAYER);
  const factor = factors(project, run);
  factor.toPreview ||= norm(linear().samples) / (norm(posterior.samples) || Infinity);
  return { ...posterior, samples: scaled(posterior.samples, factor.toPreview) };
}
