/** Builds radar files from their makers' layouts, sharing no code with the readers. */
import { block, pack } from './segy.ts';

const words = (type, values) => Buffer.concat(values.map((value) => pack(type, value, true)));

export function dt1Bytes(traces, type = 'i2') {
  const records = traces.map((samples, index) => {
    const fields = {
      '1:f4': index + 1,
      '5:f4': index / 4,
      '9:f4': samples.length,
      '21:f4': Number(type[1]),
    };
    return Buffer.concat([block(128, fields, true), words(type, samples)]);
  });
  return Buffer.concat(records);
}

/** `channels` holds each channel's traces, and `ranges` its time window in nanoseconds. */
export function dztBytes(channels, { bits = 16, ranges = [20], blocks = 0 } = {}) {
  const [type, zero] = { 8: ['u1', 128], 16: ['u2', 32768], 32: ['i4', 0] }[bits];
  const fields = {
    '0:u2': 0xff,
    '2:u2': blocks || 1024,
    '4:u2': channels[0][0].length,
    '6:u2': bits,
    '14:f4': 50,
    '52:u2': channels.length,
  };
  const headers = ranges.map((range) => block(1024, { ...fields, '26:f4': range }, true, 0));
  const scans = channels[0].flatMap((_, scan) =>
    channels.map((traces) =>
      words(
        type,
        traces[scan].map((value) => value + zero),
      ),
    ),
  );
  const padding = Buffer.alloc(1024 * Math.max(blocks - ranges.length, 0));
  return Buffer.concat([...headers, padding, ...scans]);
}
