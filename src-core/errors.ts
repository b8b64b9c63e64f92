/**
 * A mistake in what the user supplied, as opposed to a fault in Spikelet. Its message gives the
 * trouble and then the remedy, and is shown as it is.
 */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** The run's settings that are at fault, as in `window.end`, for a caller who has no flags. */
  readonly settings: string[];

  constructor(message: string, options: ErrorOptions & { settings?: string[] } = {}) {
    super(message, options);
    this.settings = options.settings ?? [];
  }
}
