import { repeatCommands } from '../export/tie-commands.ts';
import type { Project } from '../store/project.ts';
import { prepareWell } from './load-well.ts';
import { makeTie } from './tie.ts';
import { placeWells } from './well-places.ts';

export const WELL_TASKS = {
  prepareWell,
  placeWells,
  makeTie,
  openTie: ({ ties }: Project, id: number) => ties.open(id).tie,
  repeatCommands,
};
