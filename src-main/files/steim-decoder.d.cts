import type { SteimDecoder } from '../../src-core/formats/miniseed/payload.ts';

/** The Steim decoder of seisplotjs, which takes too long to load for every command to wait. */
export function loadSteimDecoder(): SteimDecoder;
