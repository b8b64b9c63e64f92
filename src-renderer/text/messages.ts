/** The core writes its messages for the command line. Here they are put in the window's words. */
import { READ_OPTION_FIELDS } from '../../src-core/formats/read-options.ts';
import {
  HORIZON_OPTIONS,
  WAVELET_OPTIONS,
  WELL_OPTIONS,
} from '../../src-core/formats/side-files/options.ts';
import { SETTING_FIELDS } from '../../src-core/settings/fields.ts';

interface Named {
  flag: string;
  label: string;
  choices?: readonly string[];
}

const FIELDS: Named[] = [
  ...SETTING_FIELDS,
  ...READ_OPTION_FIELDS,
  ...[WAVELET_OPTIONS, HORIZON_OPTIONS, ...Object.values(WELL_OPTIONS)].flatMap(
    ({ fields }): readonly Named[] => fields,
  ),
  { flag: '--wavelet', label: 'Known wavelet' },
  { flag: '--project', label: 'Open project' },
  { flag: '--las', label: 'Log' },
  { flag: '--cdp', label: 'CDP' },
  { flag: '--sonic', label: 'Sonic curve' },
  { flag: '--density', label: 'Density curve' },
  { flag: '--sonic-only', label: 'Take the density as constant' },
];

/** A flag that stands as a word. In quotes or in a path it is the user's own text. */
const FLAG = /(?<=^|[\s(])--[a-z][a-z\d]*(?:-[a-z\d]+)*(?![\w/\\-]|\.\w)/g;
/** With the verb before it, and the word after it, which may be its value. */
const ADVICE = new RegExp(
  `(?:\\b([Gg]ive) )?(${FLAG.source})(?: (FILE|-?\\w+(?:[.:,-]\\w+)*))?`,
  'g',
);

/** Advice to give a command, and what does the same here. */
const COMMANDS: [RegExp, string][] = [
  [/(?:with )?"spikelet well add" and/g, 'in “Wells and horizons”, with'],
  [/"spikelet tie --stretch"/g, 'The stretch in a result’s “Well tie”'],
  [/"spikelet well add" takes/g, 'Change it in “Wells and horizons”, and give it'],
  [/ \(\w+ is 0\)/g, ''],
  [/"spikelet well add"/g, '“Wells and horizons”'],
  [/save one: spikelet tie .*/g, 'save one in the result’s “Well tie”.'],
  [/(?<=[Rr]eplace it with )--force/g, '“Replace one of that name”'],
];

function fieldFor(flag: string): Named {
  const words = flag.slice(2).replaceAll('-', ' ');
  const label = words[0].toUpperCase() + words.slice(1);
  return FIELDS.find((field) => field.flag === flag) ?? { flag, label };
}

/** "give --layout rows" becomes "set “Traces lie in” to rows". */
export function inWindowWords(text: string): string {
  const plain = COMMANDS.reduce((told, [command, words]) => told.replace(command, words), text);
  return plain.replace(ADVICE, (_, give: string | undefined, flag: string, next?: string) => {
    const { label, choices = [] } = fieldFor(flag);
    const isValue = next !== undefined && (/^-?\d/.test(next) || choices.includes(next));
    const verb = { Give: 'Set ', give: 'set ' }[give ?? ''] ?? '';
    if (isValue) return `${verb}“${label}” ${give ? 'to' : 'set to'} ${next}`;
    if (next === 'FILE') return `${give ? `${give} ` : ''}“${label}”`;
    const link = give && next === 'with' ? 'to' : next;
    return `${verb}“${label}”${link ? ` ${link}` : ''}`;
  });
}

/** The flags that an error's message speaks of, in its order. */
export function flagsNamedBy(error: unknown): string[] {
  return error instanceof Error ? (error.message.match(FLAG) ?? []) : [];
}
