import { viewOf } from '../byte-source.ts';
import { checkedSection, type Section } from '../section.ts';

/** The signature and version 1.0, then room for the length of the description. */
const PREAMBLE = '\x93NUMPY\x01\x00\x00\x00';
const ALIGNMENT = 64;

function npyHeader({ count, samples }: Section): Uint8Array {
  const shape = `{'descr': '<f8', 'fortran_order': False, 'shape': (${count}, ${samples}), }`;
  const length = Math.ceil((PREAMBLE.length + shape.length + 1) / ALIGNMENT) * ALIGNMENT;
  const text = `${(PREAMBLE + shape).padEnd(length - 1)}\n`;
  const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
  viewOf(bytes).setUint16(PREAMBLE.length - 2, length - PREAMBLE.length, true);
  return bytes;
}

/** A NumPy array of float64, traces × samples, in pieces. Short traces are padded with NaN. */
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
