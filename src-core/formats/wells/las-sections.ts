/** The titled sections of a LAS file, and their lines of the form MNEM.UNIT VALUE : DESCRIPTION. */
import { printable } from '../findings.ts';
import type { Line } from '../table/cells.ts';

export interface LasSection {
  /** In capitals, without the tilde. */
  title: string;
  lines: Line[];
}

export interface LasEntry {
  name: string;
  unit: string;
  value: string;
  description: string;
}

/** The only well entries whose value comes before the colon in version 1.2. */
const RANGE_ENTRIES = ['STRT', 'STOP', 'STEP', 'NULL'];

export function splitSections(texts: string[]): LasSection[] {
  const sections: LasSection[] = [];
  texts.forEach((text, index) => {
    const trimmed = text.trim();
    if (trimmed.startsWith('~')) {
      sections.push({ title: trimmed.slice(1).trim().toUpperCase(), lines: [] });
    } else if (trimmed !== '' && !trimmed.startsWith('#')) {
      sections.at(-1)?.lines.push({ number: index + 1, text });
    }
  });
  return sections;
}

function parseEntry(text: string, valueLast: boolean): LasEntry {
  const line = printable(text);
  const nameEnd = line.search(/[.:]|$/);
  const name = line.slice(0, nameEnd).trim();
  if (line[nameEnd] !== '.') {
    return { name, unit: '', value: line.slice(nameEnd + 1).trim(), description: '' };
  }
  const [unit] = /^[^\s:]*/.exec(line.slice(nameEnd + 1)) ?? [''];
  const rest = line.slice(nameEnd + 1 + unit.length);
  const swapped = valueLast && !RANGE_ENTRIES.includes(name.toUpperCase());
  // A time of day has colons between digits; the colon that parts the fields does not.
  const parting = rest.search(/(?<!\d):|:(?!\d)/);
  const colon = parting >= 0 ? parting : rest.length;
  const [before, after] = [rest.slice(0, colon).trim(), rest.slice(colon + 1).trim()];
  return {
    name,
    unit: unit.replace(/^\[(.*)\]$|^\(([^()]*)\)$/, '$1$2'),
    value: swapped && after !== '' ? after : before,
    description: swapped ? before : after,
  };
}

/** `valueLast` is for the well section of version 1.2, which puts most values after the colon. */
export function entriesOf(section: LasSection | undefined, valueLast = false): LasEntry[] {
  return (section?.lines ?? []).map(({ text }) => parseEntry(text, valueLast));
}

export function entryNamed(entries: LasEntry[], name: string): LasEntry | undefined {
  return entries.find((entry) => entry.name.toUpperCase() === name);
}
