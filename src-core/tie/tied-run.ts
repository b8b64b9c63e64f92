import { failed, passed } from '../checks/check.ts';
import type { ParameterSummary, RunResult } from '../results/result.ts';
import { duration } from '../units/figures.ts';
import { correctionOf, correctionText, type Correction, type TiedSummary } from './correction.ts';
import { judgementText, stretchText } from './notes.ts';
import type { Judgement, Tie } from './tie.ts';
import { tieWavelet } from './tied-estimate.ts';

/** The result of run number `run` once the tie's correction is applied to it. */
export function tieResult(run: number, result: RunResult, tie: Tie): RunResult {
  const correction = correctionOf(tie);
  const { summary } = result;
  const tied: TiedSummary = {
    ...judgedByTie(summary, tie.judgement),
    notes: [
      ...tiedRunNotes(run, tie, correction),
      ...tie.notes.map((note) =>
        note === judgementText(tie.judgement) ? note : `Of the tie: ${note}`,
      ),
      ...summary.notes.map((note) => `Of run ${run}: ${note}`),
    ],
    parameters: tieParameters(summary.parameters, correction),
    tie: {
      ...correction,
      run,
      well: tie.well,
      trace: tie.trace,
      ...tie.judgement,
      stretched: tie.stretch !== undefined,
    },
  };
  const byTime = result.byTime?.map((zone) => ({
    ...zone,
    wavelet: tieWavelet({ ...result.wavelet, amplitude: zone.wavelet }, correction, tie.dt)
      .amplitude,
  }));
  return {
    ...result,
    summary: tied,
    wavelet: tieWavelet(result.wavelet, correction, tie.dt),
    byTime,
  };
}

/** A weak tie may have reversed or turned the estimates wrongly, which bars their use. */
function judgedByTie(summary: TiedSummary, judgement: Judgement): TiedSummary {
  const { checks, verdict } = summary;
  const message = judgementText(judgement);
  if (judgement.good) return { ...summary, checks: checks && [...checks, passed('tie', message)] };
  const advice = `Its correction cannot be trusted, so use the run as it was before the tie. ${message}`;
  return {
    ...summary,
    checks: [failed('tie', message), ...(checks ?? [])],
    usable: false,
    verdict: summary.usable === false ? verdict : { ...verdict, advice },
  };
}

function tieParameters(
  parameters: Record<string, ParameterSummary>,
  { polarity, phaseDeg, scale }: Correction,
): Record<string, ParameterSummary> {
  const linear = (name: string, one: ParameterSummary): [factor: number, offset: number] => {
    if (name === 'spike_sd') return [scale, 0];
    if (name === 'wavelet_sd') return [1 / scale, 0];
    if (name !== 'phase_deg') return [1, 0];
    const rotation = (polarity > 0 ? 0 : 180) - phaseDeg;
    return [1, rotation - 360 * Math.round((one.mean + rotation) / 360)];
  };
  return Object.fromEntries(
    Object.entries(parameters).map(([name, one]) => {
      const [factor, offset] = linear(name, one);
      const [mean, q05, q95] = [one.mean, one.q05, one.q95].map((value) => factor * value + offset);
      return [name, { ...one, mean, q05, q95, sd: factor * one.sd }];
    }),
  );
}

function tiedRunNotes(run: number, tie: Tie, correction: Correction): string[] {
  const { fit } = tie.estimate;
  const notes = [
    `This is run ${run} tied to well ${tie.well} at trace ${tie.trace}, with a correlation of ` +
      `${fit.correlation.toFixed(2)}. Its reflectivity has its ${correctionText(correction)}; the ` +
      'wavelet takes the opposite, so the data and the fit are unchanged. Nothing was sampled ' +
      `again: the verdict is that of run ${run}, and no interval includes the tie's own error.`,
  ];
  if (tie.stretch)
    notes.push(`${stretchText(tie.stretch, tie.dt)} The run keeps the seismic's times.`);
  if (correction.shift !== 0) {
    notes.push(
      `The shift leaves estimates of 0 in the ${correction.shift > 0 ? 'first' : 'last'} ` +
        `${duration(Math.abs(correction.shift), { dt: tie.dt })} of the window.`,
    );
  }
  const remainder = fit.delay + correction.shift;
  if (Math.abs(remainder) > 1e-6 * tie.dt) {
    notes.push(
      `Shifts are by whole samples, so a delay of ${duration(remainder, { dt: tie.dt })} remains.`,
    );
  }
  if (correction.phaseDeg !== 0) {
    notes.push(
      'A rotated spike is no longer a spike. The means are rotated exactly, but near the ends of ' +
        'the window. The sd of the reflectivity and of the wavelet treats samples as independent, ' +
        'and their quantiles are those of a normal distribution; the band-limited sds are only ' +
        'scaled. Spike probabilities, spikes and their amplitudes are not rotated. For exact ' +
        'intervals and spikes, run again with this well as --wells.',
    );
  }
  return notes;
}
