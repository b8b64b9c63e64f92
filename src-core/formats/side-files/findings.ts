/** What the reader of a side file tells the user, in terms of that file's own options. */
import { InputError } from '../../errors.ts';
import { Findings, printable } from '../findings.ts';
import { flagOf, readOptionsSchema, type OptionField, type ReadOptions } from '../read-options.ts';
import type { Guess } from '../trace-file.ts';
import type { OptionTable } from './options.ts';

export interface SideReport {
  /** Doubts, and the guesses that matter most, as sentences. */
  notes: string[];
  /** All that was inferred, each with the flag that overrides it. */
  guesses: Guess[];
}

/** A flag in a message, or else text quoted from the file, which must stay as it is. */
const FLAG_OR_QUOTE = /"[^"]*"|--[a-z][a-z\d-]*/g;

export class SideFindings<Options extends object> {
  readonly options: Options;
  /** For the readers of text, tables and traces, which side files share with data files. */
  readonly shared: Findings;
  private readonly fields: readonly OptionField[];
  private readonly own: Guess[] = [];

  constructor({ fields }: OptionTable<Options>, options: Options) {
    this.fields = fields;
    this.options = options;
    const shape: Partial<Record<string, { safeParse(value: unknown): { success: boolean } }>> =
      readOptionsSchema.shape;
    const common = Object.entries(options).filter(
      ([key, value]) => shape[key]?.safeParse(value).success,
    );
    this.shared = new Findings(Object.fromEntries(common) as ReadOptions);
  }

  /** A flag in the message is written without its file's part: --depth-unit. */
  note(message: string): void {
    this.shared.warn(message);
  }

  /** Records what was taken for an option, unless the user gave that option. */
  guess(key: keyof Options & string, value: string | number): void {
    if (this.options[key] === undefined)
      this.own.push({ subject: key, value: printable(`${value}`), option: flagOf(key) });
  }

  /** The option's value if it is given, and else the guess, which is recorded. */
  choose<Key extends keyof Options & string>(
    key: Key,
    guess: NonNullable<Options[Key]>,
  ): NonNullable<Options[Key]> {
    this.guess(key, `${guess}`);
    return this.options[key] ?? guess;
  }

  /** Runs a reader, so that its notes, guesses and refusals name only flags that reach this file. */
  report<Content>(read: () => Content): Content & SideReport {
    try {
      const content = read();
      const guesses = new Map<string, Guess>();
      for (const { value, option } of [...this.shared.guesses, ...this.own]) {
        const field = this.fieldOf(option);
        if (field) guesses.set(field.key, { subject: field.label, value, option: field.flag });
      }
      const notes = this.shared.warnings.map((note) => this.readdressed(note));
      return { ...content, notes, guesses: [...guesses.values()] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(this.readdressed(error.message), { cause: error });
    }
  }

  private fieldOf(flag: string): OptionField | undefined {
    return this.fields.find((field) => flagOf(field.key) === flag || field.flag === flag);
  }

  /** A sentence of advice that this file cannot follow is left out. */
  private readdressed(message: string): string {
    const reaches = (match: string): boolean =>
      match.startsWith('"') || this.fieldOf(match) !== undefined;
    return message
      .split(/(?<=\.) (?=[A-Z])/)
      .filter(
        (sentence, index) => index === 0 || (sentence.match(FLAG_OR_QUOTE) ?? []).every(reaches),
      )
      .join(' ')
      .replace(FLAG_OR_QUOTE, (match) => this.fieldOf(match)?.flag ?? match);
  }
}
