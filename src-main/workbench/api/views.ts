/** What the operations give the views, beyond the stored records. */
import type { RunAlignment } from '../../../src-core/comparison/comparison.ts';
import type { ReadOptions } from '../../../src-core/formats/read-options.ts';
import type { LogOptions } from '../../../src-core/formats/side-files/options.ts';
import type { TracePosition } from '../../../src-core/formats/trace-file.ts';
import type { TraceEstimate } from '../../../src-core/layers/registry.ts';
import type { TraceRange } from '../../../src-core/settings/schema.ts';
import type { Curves } from '../../../src-core/simulation/read-log.ts';
import type { LogLineSettings, SimulationSettings } from '../../../src-core/simulation/settings.ts';
import type { AlignedTruth } from '../../../src-core/simulation/truth.ts';
import type { StudyRequest, StudyResult } from '../../../src-core/studies/study.ts';
import type { Suggestion } from '../../../src-core/survey/suggestion.ts';
import type { SavedTie } from '../../../src-core/tie/saved-tie.ts';
import type { WellOutline } from '../../../src-core/wells/well.ts';
import type { HorizonRecord } from '../../store/horizons.ts';
import type { RunRecord, SourceRecord, TraceDetail } from './records.ts';

export type { HorizonRecord };
export type { AtWells } from '../../export/impedance-files.ts';
export type { LaidHorizons } from '../../tasks/horizon-tasks.ts';
export type { WellPlace } from '../../tasks/well-places.ts';
export type { QualityView } from '../../tasks/quality.ts';
export type { SelectionView } from '../../tasks/selection-view.ts';

export type Theme = 'system' | 'light' | 'dark';

/** A file that the user chose. The renderer names it by its token, never by a path. */
export interface ChosenFile {
  token: string;
  name: string;
}

/** A log to simulate, by its token, and how to read it. */
export interface LogRequest {
  file: string;
  options: LogOptions;
  curves: Curves;
}

export interface ProjectWell extends WellOutline {
  /** On any data, oldest first. */
  ties: SavedTie[];
}

/** The traces of a source, or those of a run. */
export type SourceOrRun = { source: number } | { run: number };

/** A bed between saved horizons, by their names. Times are in seconds. */
export interface BedOfSaved {
  run: number;
  top: string;
  base?: string;
  search?: number;
  shift?: number;
}

export interface ProjectView {
  name: string;
  path: string;
  /** Whether it lies among a browser's uploads, so that the user's own file gets none of its changes. */
  isUpload: boolean;
  sources: SourceRecord[];
  runs: RunRecord[];
  wells: ProjectWell[];
  horizons: HorizonRecord[];
  /** The paths of other projects, latest first. */
  recent: string[];
}

export interface Greeting {
  project: ProjectView;
  theme: Theme;
  /** The file named on the command line, unless another project has been opened since. */
  opening: { file: ChosenFile; readOptions: ReadOptions } | null;
}

export interface SourceView extends SourceRecord {
  suggestion: Suggestion;
  textHeader: string[];
  /** What made it, if it was simulated here. */
  simulation: SimulationSettings | LogLineSettings | null;
}

export interface HeaderField {
  name: string;
  /** Its first byte in a SEG-Y trace header. */
  byte?: number;
  value: number | string;
}

export interface TraceView extends TraceDetail {
  truth: AlignedTruth | null;
}

/** A `preview` is of a run under way. */
export type RunLayer = keyof TraceEstimate | 'data' | 'residual' | 'preview';

/** Whose samples a section shows. */
export type SectionOf =
  | { source: number }
  | { run: number; layer: RunLayer }
  /** A run's data, through the Wiener filter that stands beside it in a comparison. */
  | { wiener: number }
  /** The second run's aligned reflectivity, less the first's. */
  | { difference: [RunAlignment, RunAlignment] };

/** The line numbers of a run whose traces cover an area. Some crossings may have no trace. */
export interface VolumeGrid {
  inlines: TraceRange;
  crosslines: TraceRange;
}

/** A plane through a volume: one inline, one crossline, or one time in seconds. */
export interface Cut {
  along: 'inline' | 'crossline' | 'time';
  at: number;
}

export interface SectionExtent {
  traces: TraceRange;
  /** The times of the first and the last sample. */
  start: number;
  end: number;
  dt: number;
  /** An amplitude that few samples exceed, and one that few fall short of. */
  clip: number;
  floor?: number;
}

/** Column c is trace `traces.first + c·traces.step`, and row r is at time `start + r·step`. */
export interface TileGrid {
  traces: TraceRange;
  start: number;
  step: number;
  rows: number;
}

export interface SectionTile extends TileGrid {
  /** Column by column. A row that spans several samples holds the strongest; NaN is no sample. */
  values: Float32Array;
  positions: TracePosition[];
}

export interface FinishedStudy {
  request: StudyRequest;
  result: StudyResult;
}

export interface StudiesView {
  running: StudyRequest | null;
  finished: FinishedStudy[];
}

/** Files written where the user chose, or ready for the browser to download. */
export type Delivery = ({ savedTo: string } | { downloads: string[] }) & {
  /** What other programs will misread. */
  warnings?: string[];
};
