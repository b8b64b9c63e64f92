import type { Bed } from '../../../src-core/beds/summary.ts';
import type {
  Comparison,
  ComparisonRequest,
  RunAlignment,
  TraceComparison,
} from '../../../src-core/comparison/comparison.ts';
import type { Scorecard } from '../../../src-core/comparison/scorecard.ts';
import type { ReadOptions } from '../../../src-core/formats/read-options.ts';
import type { SideReport } from '../../../src-core/formats/side-files/findings.ts';
import type {
  HorizonOptions,
  WaveletOptions,
} from '../../../src-core/formats/side-files/options.ts';
import type { Seed } from '../../../src-core/horizons/tracking.ts';
import type { LayerName } from '../../../src-core/layers/registry.ts';
import type { ChainViews } from '../../../src-core/results/chain-views.ts';
import type { SpikeRaster } from '../../../src-core/results/spike-raster.ts';
import type {
  Horizon,
  KnownWavelet,
  NamedBackground,
  RunSettings,
  RunWell,
} from '../../../src-core/settings/schema.ts';
import type { ReadLog } from '../../../src-core/simulation/read-log.ts';
import type { LogLineSettings, SimulationSettings } from '../../../src-core/simulation/settings.ts';
import type { StudyRequest, StudyResult } from '../../../src-core/studies/study.ts';
import type { SavedTie } from '../../../src-core/tie/saved-tie.ts';
import type { TieRequest } from '../../../src-core/tie/settings.ts';
import type { Tie } from '../../../src-core/tie/tie.ts';
import type { WellRequest } from '../../../src-core/wells/well.ts';
import type { RunDetail, RunRecord, RunRequest } from './records.ts';
import type {
  AtWells,
  BedOfSaved,
  Cut,
  Delivery,
  Greeting,
  HeaderField,
  HorizonRecord,
  LaidHorizons,
  LogRequest,
  ProjectView,
  QualityView,
  SectionExtent,
  SectionOf,
  SectionTile,
  SelectionView,
  SourceOrRun,
  SourceView,
  StudiesView,
  Theme,
  TileGrid,
  TraceView,
  VolumeGrid,
  WellPlace,
} from './views.ts';

/** A file to be laid on a source's traces or on its samples. */
interface SideFileOn<Options> {
  file: string;
  source: number;
  options?: Options;
}

/** Everything that the renderer can ask for. A `file` is a token; null means that the user declined. */
export interface Operations {
  greet(input: object): Greeting;
  setTheme(input: { theme: Theme }): null;
  /** What the page has asked to be remembered of the open project, by key. */
  recall(input: object): Record<string, string>;
  remember(input: { project: string; key: string; text: string }): null;
  viewProject(input: object): ProjectView;
  newProject(input: { name: string }): ProjectView | null;
  saveProjectAs(input: { name: string }): ProjectView | null;
  /** Hands over a copy of the open project. */
  exportProject(input: object): Delivery | null;
  openProject(input: { file: string }): ProjectView;
  openRecent(input: { path: string }): ProjectView;

  importFile(input: { file: string; readOptions: ReadOptions }): SourceView;
  rereadSource(input: { source: number; readOptions: ReadOptions }): SourceView;
  relocateSource(input: { source: number; file: string }): SourceView;
  simulate(input: SimulationSettings): SourceView;
  readLog(input: LogRequest): ReadLog;
  /** With no log, the beds are made up. */
  simulateLog(input: { settings: LogLineSettings; log?: LogRequest }): SourceView;
  viewSource(input: { source: number }): SourceView;
  /** From the project; its file stays. Refused while it has saved runs. */
  removeSource(input: { source: number }): null;
  traceHeader(input: { source: number; trace: number }): HeaderField[];
  viewSelection(input: { source: number; settings: RunSettings }): SelectionView;
  sectionExtent(input: { of: SectionOf }): SectionExtent;
  /** With a cut, the grid is of line numbers across, and in a time slice of inlines downwards. */
  sectionTile(input: { of: SectionOf; grid: TileGrid; cut?: Cut }): SectionTile;
  volumeGrid(input: { run: number }): VolumeGrid | null;
  /** Of a run under way, the highest number of a trace whose result is saved. */
  lastSampledTrace(input: { run: number }): number | null;
  traceAt(input: { run: number; inline: number; crossline: number }): number | null;

  readWavelet(
    input: SideFileOn<WaveletOptions> & Pick<RunSettings, 'resample'>,
  ): { wavelet: KnownWavelet } & SideReport;
  readHorizon(input: SideFileOn<HorizonOptions>): { horizon: Horizon } & SideReport;
  checkSettings(input: { source: number; settings: RunSettings }): { warnings: string[] };
  /** Queues all the runs, or none. */
  startRuns(input: { requests: RunRequest[] }): RunRecord[];
  pauseRun(input: { run: number }): null;
  cancelRun(input: { run: number }): null;
  /** With `iterations`, the new total of a finished run. */
  resumeRun(input: { run: number; iterations?: number }): null;
  /** Stops it if need be. The run is then as it was when it finished. */
  abandonLengthening(input: { run: number }): null;
  /** What is not given stays as it is. */
  describeRun(input: { run: number; name?: string; notes?: string }): RunRecord;
  deleteRuns(input: { runs: number[] }): null;
  /** Ends the chance to restore deleted runs, and gives their space back. */
  purgeRuns(input: { runs: number[] }): null;
  restoreRuns(input: { runs: number[] }): RunRecord[];
  /** Stops a start, a tie, a comparison, an export or a purge, whose own call is then refused. */
  cancelActivity(input: { id: number }): null;
  runDetail(input: { run: number }): RunDetail;
  viewTrace(input: { run: number; trace: number }): TraceView;
  viewQuality(input: { run: number }): QualityView;
  viewChains(input: { run: number }): ChainViews;
  viewSpikes(input: { run: number }): SpikeRaster;

  compare(input: { runs: number[] }): Comparison;
  compareTrace(input: {
    alignments: RunAlignment[];
    seedGroups: number[][];
    trace: number;
  }): TraceComparison;
  /** These two name a well's files by their tokens. */
  scoreComparison(input: Omit<ComparisonRequest, 'trace'>): Scorecard;
  exportComparison(input: Omit<ComparisonRequest, 'trace'>): Delivery | null;

  /** The request names its files by their tokens. */
  tie(input: TieRequest): Tie;
  applyTie(input: TieRequest): RunRecord;
  /** It gives the tie's number. */
  saveTie(input: TieRequest): number;
  exportTie(input: TieRequest | { tie: number }): Delivery | null;
  /** The tie that made a tied run; or those that were saved on an untied one, oldest first. */
  tiesOfRun(input: { run: number }): SavedTie[];
  openTie(input: { tie: number }): Tie;
  repeatCommands(input: { run: number }): string[];

  saveWell(input: WellRequest & { replace?: boolean }): { name: string; lostTies: number };
  removeWell(input: { name: string }): null;
  placeWells(input: { of: SourceOrRun }): WellPlace[];
  /** These three give what a run's settings hold. */
  runWells(input: { source: number; names: string[] }): RunWell[];
  runHorizon(input: { source: number; name: string }): Horizon;
  nameBackground(input: { file: string; source: number }): NamedBackground;
  impedanceAtWells(input: { run: number }): AtWells;
  exportAtWells(input: { run: number }): Delivery | null;

  addHorizon(input: {
    file: string;
    name?: string;
    options?: HorizonOptions;
    replace?: boolean;
  }): { name: string } & SideReport;
  /** A horizon of that name is added to. */
  trackHorizon(input: {
    on: SourceOrRun;
    name: string;
    seed: Seed;
  }): HorizonRecord & Record<'traces' | 'covered', number>;
  removeHorizon(input: { name: string }): null;
  exportHorizon(input: { name: string }): Delivery | null;
  layHorizons(input: { of: SourceOrRun }): LaidHorizons;
  measureBed(input: BedOfSaved): Bed;
  exportBed(input: BedOfSaved): Delivery | null;

  listStudies(input: object): { name: string; question: string }[];
  /** Null if it was cancelled, or another study took its place. */
  runStudy(input: StudyRequest): StudyResult | null;
  viewStudies(input: object): StudiesView;
  /** Answers once the study that is under way has ended. */
  awaitStudy(input: object): null;
  cancelStudy(input: object): null;
  exportStudy(input: { name: string }): Delivery | null;

  exportReport(input: { run: number }): Delivery | null;
  exportRun(input: {
    run: number;
    format: 'csv' | 'sgy' | 'npy';
    layers?: LayerName[];
  }): Delivery | null;
  exportDraws(input: { run: number }): Delivery | null;
  saveJobFolder(input: RunRequest & { shards: number }): Delivery | null;
  saveImage(input: { name: string; png: Uint8Array }): Delivery | null;
}

export type OperationName = keyof Operations;
export type InputOf<Name extends OperationName> = Parameters<Operations[Name]>[0];
export type OutputOf<Name extends OperationName> = ReturnType<Operations[Name]>;
