/** A background that the user made: impedance on the data's own grid. */
import { InputError } from '../errors.ts';
import { positionIn, type Trace, type TraceFile } from '../formats/trace-file.ts';
import { isSameInterval } from '../survey/filtering.ts';
import { sampleInterval, type Background, type TraceWindow } from '../survey/selection.ts';
import { duration, instant } from '../units/figures.ts';
import { onAxis } from './on-axis.ts';

/** Headers give a start to the nearest millisecond at best. In samples. */
const START_TOLERANCE = 0.25;
const WITH_HEADERS = ['segy', 'su'];

function refuse(message: string): never {
  throw new InputError(message, { settings: ['background'] });
}

const offGrid = (trouble: string): never =>
  refuse(
    `The background is not on the data's grid: ${trouble}. Export it with the same traces and ` +
      "samples as the data's file, whatever is selected, or build one from wells with --wells.",
  );

export function fileBackgrounds(
  data: TraceFile,
  model: TraceFile,
): (window: TraceWindow) => Background {
  const dt = sampleInterval(data.info);
  if (model.info.traces !== data.info.traces)
    offGrid(`it has ${model.info.traces} traces, and the data ${data.info.traces}`);
  if (model.info.dt !== null && !isSameInterval(model.info.dt, dt))
    offGrid(`its interval is ${duration(model.info.dt)}, and the data's ${duration(dt)}`);
  const placed = [data, model].every(({ info }) => WITH_HEADERS.includes(info.format));

  function checkTrace(trace: number, own: Trace, { samples, t0 }: Trace): void {
    if (samples.length !== own.samples.length) {
      offGrid(
        `its trace ${trace} has ${samples.length} samples, and the data's ${own.samples.length}`,
      );
    }
    if (model.info.dt !== null && Math.abs(t0 - own.t0) > START_TOLERANCE * dt) {
      offGrid(
        `its trace ${trace} starts at ${instant(t0, { dt })}, and the data's at ` +
          instant(own.t0, { dt }),
      );
    }
    if (!placed) return;
    const [here, there] = [data, model].map((file) => positionIn(file, trace - 1));
    for (const axis of ['inline', 'crossline'] as const) {
      if (here[axis] && there[axis] && here[axis] !== there[axis])
        offGrid(`its trace ${trace} is on ${axis} ${there[axis]}, and the data's on ${here[axis]}`);
    }
  }

  return (window) => {
    const { trace } = window;
    const [own, given] = [data, model].map((file) => file.readTrace(trace - 1));
    checkTrace(trace, own, given);
    const { length } = window.samples;
    const from = { t0: own.t0, dt };
    const logImpedance = onAxis(given.samples.map(Math.log), from, { ...window, length });
    const bad = logImpedance.findIndex((value) => !Number.isFinite(value));
    if (bad < 0) return { logImpedance };
    const time = window.t0 + bad * window.dt;
    const place = `trace ${trace} at ${instant(time, { dt: window.dt })}`;
    return onAxis(given.samples, from, { t0: time, dt: window.dt, length: 1 }).every(
      Number.isFinite,
    )
      ? refuse(
          `The background is not positive on ${place}. Give absolute impedance, not its logarithm ` +
            'or a relative one; if it is padded with zeros, choose a --window within it.',
        )
      : refuse(
          `The background has a hole on ${place}. Fill it, or choose a --window that avoids it.`,
        );
  };
}
