import assert from 'node:assert/strict';
import { test } from 'node:test';
import { joinedPicks, picksOf } from '../../../src-core/horizons/tracked-picks.ts';
import { startTracking, trackFurther } from '../../../src-core/horizons/tracking.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { median, record } from '../../support/wedge.ts';

const DT = 0.004;
const EVENT = 0.3;

/** Beds every 2 ms with a strong one at EVENT, all delayed by `delays` on each trace. */
function section(delays, { snrDb = 14, seed = 1, places = {} } = {}) {
  const random = Random.stream(seed);
  const beds = Array.from({ length: 300 }, (_, k) => [0.002 * k, 0.12 * random.normal()]);
  const reflectors = delays.map((delay) =>
    [...beds, [EVENT, 1]].map(([time, size]) => [time + delay, size]),
  );
  const traces = record(reflectors, { dt: DT, seconds: 0.6, snrDb, random });
  const layout = { trace: Float64Array.from(delays, (_, i) => i + 1), ...places };
  return { traces, layout, dt: DT, read: (trace) => ({ samples: traces[trace - 1], t0: 0 }) };
}

const track = (data, seed) => trackFurther(data, startTracking(data, seed)).times;
const along = (count, delay) => Array.from({ length: count }, (_, i) => delay(i));

/** Against the seed's own pick, since the beds around an event move its peak. */
const errorsOf = (times, delays, seed) =>
  delays.map((delay, i) => Math.abs(times[i] - delay - (times[seed] - delays[seed])));

test('an event is followed through a steep fold, to a fraction of a sample', () => {
  const delays = along(50, (i) => 0.05 * Math.sin(i / 8));
  const times = track(section(delays), { trace: 14, time: EVENT + delays[13] + 0.005 });
  const errors = errorsOf(times, delays, 13);
  assert.ok(Math.abs(times[13] - EVENT - delays[13]) < 0.002);
  assert.ok(median(errors) < 0.1 * DT && Math.max(...errors) < 0.4 * DT, `${errors}`);
});

test('it stops at a fault of any throw, a whole period included, and takes no other cycle', () => {
  for (const [seed, fault] of [0.014, 0.022, 0.027, 0.031, -0.03, 0.045, 0.06, 0.15].entries()) {
    const delays = along(16, (i) => 0.0005 * i + (i >= 10 ? fault : 0));
    const times = track(section(delays, { seed }), { trace: 3, time: EVENT });
    const picked = [...times].map(Number.isFinite);
    assert.deepEqual(
      picked,
      along(16, (i) => i < 10),
      `a throw of ${fault}`,
    );
  }
});

test('it steps over dead traces, and stops in noise', () => {
  const data = section(along(30, () => 0));
  data.traces[6].fill(0);
  data.traces[7].fill(NaN);
  const random = Random.stream(2);
  for (const trace of data.traces.slice(20)) trace.forEach((_, n) => (trace[n] = random.normal()));
  const picked = [...track(data, { trace: 1, time: EVENT })].map(Number.isFinite);
  assert.deepEqual(
    picked,
    along(30, (i) => i < 20 && i !== 6 && i !== 7),
  );
});

test("in a volume it goes round a fault's tip, wherever the work is cut", () => {
  const [inline, crossline] = [along(96, (i) => 100 + 2 * (i >> 3)), along(96, (i) => i % 8)];
  // The throw grows from nothing on the third inline to a period on the last.
  const delays = along(96, (i) => (i % 8 >= 4 ? 0.0035 * Math.max(0, (i >> 3) - 2) : 0));
  const places = { inline: Float64Array.from(inline), crossline: Float64Array.from(crossline) };
  const data = section(delays, { places });
  const seed = { trace: 89, time: EVENT };
  const times = track(data, seed);
  assert.ok(Math.max(...errorsOf(times, delays, 88)) < 0.4 * DT);

  let tracking = startTracking(data, seed);
  while (tracking.offers.length > 0) tracking = trackFurther(data, structuredClone(tracking), 7);
  assert.deepEqual(tracking.times, times);
});

test('a trough can be asked for, and a seed that is on nothing is refused', () => {
  const data = section(along(5, () => 0));
  const [time] = track(data, { trace: 1, time: EVENT + 0.005, event: 'trough' });
  assert.ok(data.traces[0][Math.round(time / DT)] < 0 && Math.abs(time - EVENT - 0.013) < 0.004);
  assert.throws(() => track(data, { trace: 9, time: EVENT }), /no trace 9.*1 to 5/);
  assert.throws(() => track(data, { trace: 1, time: 300 }), /runs from 0 to 0.596 s/);
  assert.throws(() => track(data, { trace: 1, time: EVENT, similarity: 60 }), /between 0 and 1/);
  data.traces[1].fill(0);
  assert.throws(() => track(data, { trace: 2, time: EVENT }), /no peak or trough near 0.3 s/);
});

test('tracked picks are placed by all that tells their traces apart', () => {
  const column = (...values) => Float64Array.from(values);
  const layout = {
    trace: column(1, 2, 3),
    cdp: column(7, 7, 7),
    x: column(1, 2, 3),
    y: column(0, 0, 0),
  };
  const picks = picksOf(layout, column(0.1, NaN, 0.3));
  assert.deepEqual(picks.places, { trace: column(1, 3), x: column(1, 3), y: column(0, 0) });
  const more = picksOf(layout, column(NaN, 0.2, NaN));
  assert.deepEqual(joinedPicks(picks, more).times, column(0.1, 0.3, 0.2));
  assert.throws(() => joinedPicks(more, picks), /have a cdp, which these traces lack/);
});
