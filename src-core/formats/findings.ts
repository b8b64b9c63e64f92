import { READ_OPTION_FIELDS, type ReadOptions } from './read-options.ts';
import type { Guess } from './trace-file.ts';

/** A fault that recurs in every trace or column must not fill the screen. */
const MOST_WARNINGS = 30;

/** What a reader tells the user beside the samples: its doubts, and what it inferred. */
export class Findings {
  readonly warnings: string[] = [];
  readonly guesses: Guess[] = [];
  readonly options: ReadOptions;

  constructor(options: ReadOptions = {}) {
    this.options = options;
  }

  warn(message: string): void {
    if (this.warnings.length < MOST_WARNINGS && !this.warnings.includes(message)) {
      this.warnings.push(message);
    }
  }

  /** Bytes after the last whole trace mean that the file was cut off. */
  warnOfLeftover(bytes: number, traces: number): void {
    if (bytes === 0) return;
    this.warn(
      `The file looks cut off (truncated): ${counted(bytes, 'byte')} after its ` +
        `${counted(traces, 'whole trace')} are left out. Copy it again to get the rest.`,
    );
  }

  /** Records what was taken for an option, unless the user gave that option. */
  guess(key: keyof ReadOptions, value: string | number): void {
    const field = READ_OPTION_FIELDS.find((candidate) => candidate.key === key);
    if (field === undefined || this.options[key] !== undefined) return;
    if (this.guesses.some((guess) => guess.option === field.flag)) return;
    this.guesses.push({ subject: field.label, value: printable(`${value}`), option: field.flag });
  }

  /** The two lists, as a file's `info` holds them. */
  report(): { warnings: string[]; guesses: Guess[] } {
    return { warnings: this.warnings, guesses: this.guesses };
  }
}

/** "1 trace", "2 traces". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Text from a file, made short and safe enough to print in a message. */
export function quoted(text: string): string {
  const shown = printable(text.trim());
  return `"${shown.length > 40 ? `${shown.slice(0, 40)}…` : shown}"`;
}

/** Control characters would let a file drive the terminal that describes it. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
