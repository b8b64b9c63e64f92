/** The values of `runs.deleted`. */
export const SHOWN = 0;
/** Deleted, and yet it can be restored for as long as its owner has the project open. */
export const DISCARDED = 1;
/** Being written or erased. */
export const PARTIAL = 2;
/** The work of another run's lengthening, which outlasts its process. */
export const LENGTHENING = 3;
