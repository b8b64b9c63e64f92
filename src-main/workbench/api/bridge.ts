import type { Failure } from '../../failure.ts';
import type { WorkbenchEvent } from './records.ts';
import type { InputOf, OperationName, OutputOf } from './operations.ts';
import type { ChosenFile } from './views.ts';

export type Reply<T> = { value: T } | { failure: Failure };

export type FilePurpose =
  | 'traces'
  | 'project'
  | 'wavelet'
  | 'horizon'
  | 'background'
  | 'las'
  | 'deviation'
  | 'checkshots'
  | 'tops';

export type ViewName =
  'start' | 'import' | 'data' | 'results' | 'runs' | 'compare' | 'simulate' | 'studies' | 'wells';

/** What a native menu can ask of the page. */
export type MenuCommand =
  | ViewName
  | 'open'
  | 'newProject'
  | 'openProject'
  | 'saveProjectAs'
  | 'run'
  | 'exportCsv'
  | 'shortcuts';

export type SessionEvent =
  | WorkbenchEvent
  /** Events may have been missed, or another project opened: the project must be read again. */
  | { type: 'stale' }
  | { type: 'command'; command: MenuCommand }
  /** The system asks for a file to be opened, as when one is dropped on the dock. */
  | { type: 'open'; file: ChosenFile };

/** The page's only way out: the preload in Electron, and HTTP in a browser. `Dropped` is a File. */
export interface Bridge<Dropped> {
  call<Name extends OperationName>(
    name: Name,
    input: InputOf<Name>,
  ): Promise<Reply<OutputOf<Name>>>;
  chooseFile(purpose: FilePurpose): Promise<Reply<ChosenFile | null>>;
  /** A browser cannot look beside a file, so it is also given all that were dropped with it. */
  takeDropped(file: Dropped, others?: Dropped[]): Promise<Reply<ChosenFile>>;
  listen(listener: (event: SessionEvent) => void): void;
}
