import { InputError } from '../errors.ts';

const MEBIBYTE = 2 ** 20;

/** A week of 100 Hz data fits. */
export const MAX_TRACE_SAMPLES = 2 ** 26;
/** Tables, LAS and alphanumeric SAC are held whole. */
export const MAX_TEXT_BYTES = 256 * MEBIBYTE;
export const MAX_TEXT_LINES = 2 ** 23;
export const MAX_TABLE_CELLS = 2 ** 26;
export const MAX_TABLE_COLUMNS = 2 ** 20;
/** Traces of varying length and miniSEED records are indexed one by one. */
export const MAX_INDEXED_RECORDS = 2 ** 22;
export const MAX_WAVELET_SAMPLES = 2 ** 16;

/** Refuses a size before anything that large is allocated. `what` is a plural: "bytes of text". */
export function checkLimit(size: number, limit: number, what: string, remedy: string): void {
  if (size > limit) {
    const [found, allowed] = [size, limit].map((count) => count.toLocaleString('en'));
    throw new InputError(`${found} ${what} are more than the limit of ${allowed}. ${remedy}`);
  }
}

export function checkTraceLength(samples: number): void {
  checkLimit(samples, MAX_TRACE_SAMPLES, 'samples in a trace', 'Cut it into shorter pieces.');
}
