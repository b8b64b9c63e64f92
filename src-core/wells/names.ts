import { InputError } from '../errors.ts';
import { quoted } from '../formats/findings.ts';

const LONGEST_NAME = 100;

/** The nearest that a well may be called: lists of wells are parted by commas, and a dash starts a flag. */
export function usableName(name: string): string {
  const plain = name.replace(/[,\p{Cc}]\s*/gu, ' ').replace(/^[\s-]+/, '');
  return plain.slice(0, LONGEST_NAME).trim() || 'Well';
}

export function checkName(name: string): void {
  if (name === usableName(name)) return;
  throw new InputError(
    `${quoted(name)} cannot name a well. Give --name up to ${LONGEST_NAME} characters, with no ` +
      'comma, no dash at the start, and no space at either end.',
  );
}
