/** A tie as a project keeps it. */
import type { TimeWindow } from '../settings/schema.ts';
import type { SavedWell } from '../wells/well.ts';
import { correctionOf, type Correction } from './correction.ts';
import type { TieRequest } from './settings.ts';
import type { Judgement, Tie } from './tie.ts';

/** A tie with all that it was made from, but for the run. */
export interface MadeTie {
  /** It names the trace, though the well may have found that by itself. */
  request: TieRequest;
  /** As it was used: with whatever the request gave in place of a saved well's own. */
  well: SavedWell;
  tie: Tie;
}

/** A tie without its series. */
export interface TieOutline {
  well: string;
  trace: number;
  /** The name of the run's source. */
  sourceName: string;
  /** ISO 8601, in UTC. */
  created: string;
  request: TieRequest;
  windows: TimeWindow[];
  judgement: Judgement;
  correction: Correction;
}

export interface SavedTie extends TieOutline {
  /** Its number in the project. */
  id: number;
}

export function outlineOfTie({ request, tie }: MadeTie, sourceName: string): TieOutline {
  return {
    well: tie.well,
    trace: tie.trace,
    sourceName,
    created: new Date().toISOString(),
    request,
    windows: tie.estimate.fit.windows.map(({ start, end }) => ({ start, end })),
    judgement: tie.judgement,
    correction: correctionOf(tie),
  };
}
