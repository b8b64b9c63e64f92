/** A wedge from 7 to 30 ms under a 30 Hz wavelet at 20 dB, on defaults, beside picking on the input. */
import { extremumNear } from '../../src-core/horizons/event.ts';
import { mean } from '../../src-core/numerics/summary.ts';
import { measureBed } from '../../src-main/library/bed.ts';
import { coverage, rickerOn, scoreWedge, wedge } from '../support/wedge.ts';

const SEEDS = [1, 2, 3];
const ROCKS = { Alone: {}, 'Dense rock': { background: 0.25, seconds: 1 } };
/** In seconds: as far from a pick as `bed` looks. */
const SEARCH = 0.008;

/** The peak or trough by each pick, between samples. Where there is none, the pick stands. */
function pickedOnInput({ data: { traces, dt }, picks, truth }) {
  const [top, base] = [
    [picks.top, 1],
    [picks.base, Math.sign(truth.baseAmplitude)],
  ].map(([{ times }, sign]) =>
    times.map((time, i) => extremumNear(traces[i], time / dt, SEARCH / dt, sign) || time / dt),
  );
  // A parabola through the three nearest samples.
  const height = (at, i) => {
    const n = Math.round(at);
    const [before, middle, after] = traces[i].subarray(n - 1);
    return (
      middle +
      ((at - n) * (after - before)) / 2 +
      ((at - n) ** 2 * (after - 2 * middle + before)) / 2
    );
  };
  return {
    thickness_s: base.map((at, i) => (at - top[i]) * dt),
    top_amplitude: top.map(height),
    base_amplitude: base.map(height),
  };
}

async function rowOf(name, rock, dt, base, known) {
  const scores = [];
  for (const seed of SEEDS) {
    const made = wedge({ ...rock, dt, base, seed });
    const settings = { seed, ...(known && { wavelet: rickerOn(dt) }) };
    const { columns } = await measureBed(made.data, made.picks, settings);
    scores.push({
      ...scoreWedge(columns, made.truth),
      thickness: coverage(columns, 'thickness_s', made.truth.thickness),
      top: coverage(columns, 'top_s', made.truth.top),
      input: scoreWedge(pickedOnInput(made), made.truth),
    });
  }
  const average = (of, factor, digits) => (factor * mean(scores.map(of))).toFixed(digits);
  const cells = [
    name,
    base < 0 ? 'opposite' : 'equal',
    known ? 'given' : 'blind',
    ...[(score) => score, (score) => score.input].flatMap((of) => [
      average((score) => of(score).error, 1000, 2),
      `${average((score) => of(score).amplitudeSd, 100, 1)}%`,
    ]),
    ...['thickness', 'top'].map((figure) => `${average((score) => score[figure], 100, 0)}%`),
  ];
  return `| ${cells.join(' | ')} |`;
}

export async function run() {
  const rows = [
    "| Wedge | Polarities | Wavelet | Thickness error (ms) | Amplitude's sd | Input: error (ms) | Input: sd | Thickness held | Top held |",
  ];
  for (const [name, rock] of Object.entries(ROCKS)) {
    for (const base of [-1, 1]) {
      for (const known of [true, false]) rows.push(await rowOf(name, rock, 0.004, base, known));
    }
  }
  return rows.join('\n');
}
