import { InputError } from '../src-core/errors.ts';

/** An error as data, to cross between processes. A user's mistake and a fault stay distinct. */
export interface Failure {
  kind: 'input' | 'fault';
  message: string;
  /** The run's settings that a mistake lies in. */
  settings?: string[];
  stack?: string;
}

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) {
    const { message, settings } = error;
    return { kind: 'input', message, ...(settings.length > 0 && { settings }) };
  }
  if (error instanceof Error) return { kind: 'fault', message: error.message, stack: error.stack };
  return { kind: 'fault', message: String(error) };
}

export function fromFailure({ kind, message, settings, stack }: Failure): Error {
  return kind === 'input'
    ? new InputError(message, { settings })
    : Object.assign(new Error(message), { stack });
}
