/** The checks that a run's first stage can make. Those of the fit wait for the traces. */
import { doubted, type Check } from '../checks/check.ts';
import { checkDrift } from '../checks/drift.ts';
import { checkCalibration } from '../checks/impedance.ts';
import { checkClipping, checkEnvelopes, checkHum, checkSampling } from '../checks/input.ts';
import { checkBlindPhase, checkPolarity, checkZones } from '../checks/phase.ts';
import type { Plan } from '../planning/plan.ts';
import { scaleTraces, usableSamples } from '../planning/scaling.ts';
import { endToEnd } from '../planning/series.ts';
import { dominantFrequency } from '../signal/spectrum.ts';
import type { TraceWindow } from '../survey/selection.ts';
import type { RunSummary, WaveletEstimate } from './result.ts';

/** The share of spikes above which the pilot, at its last look, calls data dense. */
const MOST_SPARSE_RATE = 0.3;

export function firstStageChecks(input: {
  plan: Pick<Plan, 'settings' | 'spec'>;
  windows: TraceWindow[];
  summary: RunSummary;
  wavelet: WaveletEstimate;
}): Check[] {
  const { plan, windows, summary, wavelet } = input;
  const { settings, spec } = plan;
  const [{ dt }] = windows;
  const { lambda, phase_deg: phase } = summary.parameters;
  const traces = windows.map(({ samples }) => usableSamples(samples, settings));
  const frequency = dominantFrequency(endToEnd(scaleTraces(traces, settings).scaled));
  const expected =
    spec.wavelet.phase === 'blind' ? null : spec.wavelet.phase === 'near-zero' ? 0 : phase.mean;

  const checks = [checkClipping(traces), checkEnvelopes(traces), checkHum(traces, dt)];
  if (!spec.wavelet.known) checks.push(checkSampling(spec.wavelet.taps, frequency, dt));
  if (spec.wavelet.phase === 'blind')
    checks.push(checkBlindPhase(phase), checkPolarity(wavelet.amplitude));
  if (summary.phaseByTime)
    checks.push(checkZones(summary.phaseByTime, expected === null ? null : Math.round(expected)));
  if (spec.wavelet.variation === 'steady') checks.push(checkDrift(windows));
  // With no signal, λ is left to its prior.
  if (spec.noise.model === 'white' && !lambda.fixed && lambda.q05 > MOST_SPARSE_RATE) {
    checks.push(
      doubted(
        'sparseness',
        'The data does not look sparse, yet its noise was taken as white, so filtered noise may ' +
          'have been fitted as spikes. For processed seismic, choose the measured noise model.',
      ),
    );
  }
  return spec.calibration ? [...checks, ...checkCalibration(spec.calibration)] : checks;
}
