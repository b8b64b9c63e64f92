/**
 * A mistake in what the user supplied, as opposed to a fault in Spikelet. Its message gives the
 * trouble and then the remedy, and is shown as it is.
 */
export class InputError extends Error {
  override readonly name = 'InputError';
}
