/** Wells, for a person to read. */
import { tieCommand } from '../../src-core/tie/commands.ts';
import { correctionText } from '../../src-core/tie/correction.ts';
import { judgementText } from '../../src-core/tie/notes.ts';
import type { SavedTie } from '../../src-core/tie/saved-tie.ts';
import { locationText } from '../../src-core/wells/placing.ts';
import type { WellOutline } from '../../src-core/wells/well.ts';
import { timesText, traceText, wellFacts } from '../../src-core/wells/wording.ts';
import type { WellPlace } from '../tasks/well-places.ts';
import { guessTable } from './read-flags.ts';
import { printable, textTable } from './text-table.ts';

/** `place` is in the run or the file that was asked about. */
export interface ListedWell extends WellOutline {
  ties: SavedTie[];
  place?: WellPlace;
}

const noteLines = (notes: string[]): string[] => notes.map((note) => `Note: ${printable(note)}\n`);

export function wellTable(wells: ListedWell[]): string {
  const rows = wells.map((well) => [
    well.name,
    locationText(well.location) || 'none',
    well.curves.map(({ name }) => name).join(', '),
    timesText(well),
    `${well.tops.length}`,
    `${well.ties.length}`,
    ...(well.place ? [traceText(well.place)] : []),
  ]);
  const heads = ['well', 'position', 'curves', 'time-depth', 'tops', 'ties', 'trace'];
  return [
    textTable([heads.slice(0, rows[0].length), ...rows]),
    ...noteLines(wells.flatMap(({ place }) => place?.trouble ?? [])),
  ].join('\n');
}

function tieLines({ id, sourceName, trace, judgement, correction, request }: SavedTie): string {
  return [
    `Tie ${id}, to trace ${trace} of ${sourceName}: ${correctionText(correction)}.`,
    `  ${judgementText(judgement)}`,
    `  ${tieCommand(request, { ending: '--save' })}`,
  ]
    .map((line) => `${printable(line)}\n`)
    .join('');
}

function topsTable({ tops, place }: ListedWell): string {
  const times = place?.tops.length === tops.length ? place.tops : undefined;
  const clock = place?.tie ? 'seismic time (s)' : 'log time (s)';
  return textTable([
    ['Top', 'depth (m)', ...(times ? [clock] : [])],
    ...tops.map(({ name, depth }, row) => [
      name,
      depth.toFixed(1),
      ...(times ? [times[row].time.toFixed(3)] : []),
    ]),
  ]);
}

export function wellText(well: ListedWell): string {
  const { name, location, tops, ties, place, guesses, notes } = well;
  const lacks = [
    Object.keys(location).length === 0 &&
      'It has no position, so a tie needs --trace. Give it --x and --y, or --inline and --crossline.',
    well.checkshots === 0 &&
      !well.start &&
      'Nothing puts it in time yet. Give --checkshots or --start-time, here or to its tie.',
    place?.trouble,
  ];
  return [
    textTable([
      ['Well', name],
      ...(place ? [['Trace', traceText(place)]] : []),
      ...wellFacts(well),
    ]),
    ...(tops.length > 0 ? [topsTable(well)] : []),
    ...ties.map(tieLines),
    ...(guesses.length > 0 ? [guessTable(guesses)] : []),
    ...noteLines([...notes, ...lacks.flatMap((lack) => lack || [])]),
  ].join('\n');
}
