import { viewOf } from '../byte-source.ts';
import { checkedSection, type Section } from '../section.ts';

/** The signature and version 1.0, then room for the length of the description. */
const PREAMBLE = '\x93NUMPY\x01\x00\x00\x00';
const ALIGNMENT = 64;

function npyHeader({ count, samples, grid }: Section): Uint8Array {
  const axes = grid ? [grid.lines, grid.tracesPerLine, samples] : [count, samples];
  const shape = `{'descr': '<f8', 'fortran_order': False, 'shape': (${axes.join(', ')}), }`;
  const length = Math.ceil((PREAMBLE.length + shape.length + 1) / ALIGNMENT) * ALIGNMENT;
  const text = `${(PREAMBLE + shape).padEnd(length - 1)}\n`;
  const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
  viewOf(bytes).setUint16(PREAMBLE.length - 2, length - PREAMBLE.length, true);
  return bytes;
}

/**
 * A NumPy array of float64, in pieces: traces × samples, or for a grid lines × traces × samples.
 * Short traces are padded with NaN.
 */
export function* writeNpy(section: Section): Iterable<Uint8Array> {
  yield npyHeader(section);
  for (const { samples } of checkedSection(section)) {
    const bytes = new Uint8Array(8 * section.samples);
    const view = viewOf(bytes);
    for (let i = 0; i < section.samples; i++) {
      view.setFloat64(8 * i, i < samples.length ? samples[i] : NaN, true);
    }
    yield bytes;
  }
}
