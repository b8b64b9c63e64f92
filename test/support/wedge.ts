/** A wedge whose reflectors fall between samples, made from the wavelet's formula at their exact times. */
import { Random } from '../../src-core/numerics/random.ts';
import { mean, quantileOfSorted, standardDeviation } from '../../src-core/numerics/summary.ts';

const PEAK_HZ = 30;
/** Of a 30 Hz Ricker wavelet. */
export const TUNING = 0.013;

export function ricker(time) {
  const square = (Math.PI * PEAK_HZ * time) ** 2;
  return (1 - 2 * square) * Math.exp(-square);
}

export function rickerOn(dt) {
  const origin = Math.round(0.048 / dt);
  const amplitudes = Array.from({ length: 2 * origin + 1 }, (_, n) => ricker((n - origin) * dt));
  return { name: 'ricker', amplitudes, origin };
}

/** Traces from each one's reflectors, as [time, amplitude], with white noise so far below their RMS. */
export function record(reflectors, { dt, seconds, snrDb, random }) {
  const clean = reflectors.map((some) =>
    Float64Array.from({ length: Math.round(seconds / dt) }, (_, n) =>
      some.reduce((total, [time, size]) => total + size * ricker(n * dt - time), 0),
    ),
  );
  const power = mean(clean.map((trace) => mean(trace.map((value) => value * value))));
  const sd = Math.sqrt(power) * 10 ** (-snrDb / 20);
  return clean.map((trace) => trace.map((value) => value + sd * random.normal()));
}

/**
 * `others` reflectors lie well away from the wedge. With a `background`, there is also one every
 * millisecond, which together have that share of the top's amplitude as their RMS in the data.
 */
export function wedge({
  dt = 0.004,
  base: baseAmplitude = -1,
  count = 24,
  seed = 1,
  others = 0,
  background = 0,
  thinnest = 0.007,
  snrDb = 20,
  seconds = 0.6,
} = {}) {
  const random = Random.stream(seed);
  const along = (first, last) =>
    Array.from({ length: count }, (_, i) => first + ((last - first) * i) / (count - 1));
  const top = along(0.2713, 0.2713 + 0.00037 * count);
  const thickness = along(thinnest, 0.03);
  const base = top.map((time, i) => time + thickness[i]);
  const away = Array.from({ length: others }, (_, k) => [
    (k % 2 === 0 ? -0.23 : 0.1) + 0.15 * random.uniform(),
    random.normal() * 0.7,
  ]);
  // A Ricker wavelet of 30 Hz has the energy of ten samples of 1 at 1 ms.
  const rock = Array.from({ length: background ? 1000 * seconds : 0 }, (_, k) => [
    k / 1000 - top[0],
    (background / Math.sqrt(10)) * random.normal(),
  ]);
  const reflectors = top.map((time, i) => [
    [time, 1],
    [base[i], baseAmplitude],
    ...[...away, ...rock].map(([after, size]) => [time + after, size]),
  ]);
  const picked = (times) => ({
    traces: times.map((_, i) => i + 1),
    times: times.map((time) => time + 0.003 * (2 * random.uniform() - 1)),
  });
  return {
    data: { traces: record(reflectors, { dt, seconds, snrDb, random }), dt },
    truth: { top, base, thickness, baseAmplitude },
    picks: { top: picked(top), base: picked(base) },
  };
}

export const median = (values) => quantileOfSorted(Float64Array.from(values).sort(), 0.5);

export const coverage = (table, name, truth) =>
  mean(
    truth
      .map((value, i) => table[`${name}_q05`][i] <= value && value <= table[`${name}_q95`][i])
      .map(Number),
  );

/** A missing figure counts as a miss. Steadiness is the sd and the worst departure, over the mean. */
export function scoreWedge(table, { thickness }) {
  const relative = ['top_amplitude', 'base_amplitude'].flatMap((name) => {
    const thick = [...table[name]].filter((_, i) => thickness[i] > TUNING);
    return thick.map((value) => value / mean(thick));
  });
  return {
    error: median(
      thickness
        .map((value, i) => Math.abs(table.thickness_s[i] - value))
        .map((e) => (e >= 0 ? e : Infinity)),
    ),
    amplitudeSd: standardDeviation(relative),
    amplitudeWorst: Math.max(...relative.map((value) => Math.abs(value - 1))),
  };
}
