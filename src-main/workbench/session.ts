import { existsSync, realpathSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import type { ReadOptions } from '../../src-core/formats/read-options.ts';
import type { OutputFile } from '../files/write-files.ts';
import type { Delivery, Greeting, ProjectView, SessionEvent } from './api.ts';
import { ChosenFiles } from './chosen-files.ts';
import { Preferences } from './preferences.ts';
import { Studies } from './studies.ts';
import { Workbench, type WorkbenchOptions } from './workbench.ts';

export const PROJECT_EXTENSION = '.spikelet';
/** As many as fit the start page. */
const MOST_RECENT_PROJECTS = 8;

/** How a host lets the user say where things go. Null means that they declined. */
export interface Destinations {
  saveFile(name: string, content: OutputFile['content']): Promise<Delivery | null>;
  /** `write` is given an empty folder, whose files are then handed over; as one, under `name`. */
  saveFolder(write: (folder: string) => unknown, name?: string): Promise<Delivery | null>;
  newProjectPath(name: string, current: string): Promise<string | null>;
}

export interface SessionOptions extends Omit<WorkbenchOptions, 'onEvent'> {
  /** Where preferences and simulated data are kept. */
  dataFolder: string;
  destinations: Destinations;
  emit(event: SessionEvent): void;
  /** A file to import at the start. */
  file?: string;
  readOptions?: ReadOptions;
}

/** One user at the workbench: the project that they have open, and the files that they chose. */
export class Session {
  readonly options: SessionOptions;
  readonly files = new ChosenFiles();
  readonly preferences: Preferences;
  readonly studies = new Studies();
  workbench: Workbench;
  opening: Greeting['opening'];

  constructor(options: SessionOptions) {
    const { file, readOptions = {} } = options;
    this.options = options;
    this.preferences = new Preferences(options.dataFolder);
    this.workbench = this.open(options.projectPath);
    this.opening = file === undefined ? null : { file: this.files.grant(file), readOptions };
  }

  /** Where the files that a browser sends are kept. */
  get uploads(): string {
    return join(this.options.dataFolder, 'uploads');
  }

  view(): ProjectView {
    const { path, sources, wells, ties, horizons } = this.workbench.project;
    return {
      name: basename(path, PROJECT_EXTENSION),
      path,
      isUpload: existsSync(this.uploads) && path.startsWith(realpathSync(this.uploads) + sep),
      sources: sources.list(),
      runs: this.workbench.listRuns(),
      wells: wells.list().map((well) => ({ ...well, ties: ties.ofWell(well.name) })),
      horizons: horizons.list(),
      recent: this.preferences.read().recent.filter((other) => other !== path && existsSync(other)),
    };
  }

  /** Leaving a project would interrupt its runs, and its other work. */
  checkIdle(): void {
    const [busy] = this.workbench.activities.titles;
    if (busy) throw new InputError(`${busy} is under way. Wait for it or cancel it first.`);
    if (this.workbench.runsUnderWay.length === 0) return;
    throw new InputError('This project has runs under way. Wait for them or pause them first.');
  }

  /** The present project stays open if the other one is refused. */
  async switchTo(path: string): Promise<ProjectView> {
    this.checkIdle();
    const previous = this.workbench;
    this.workbench = this.open(path);
    this.opening = null;
    this.studies.cancel();
    this.options.emit({ type: 'stale' });
    await previous.project.tidy({ leaving: true }).finally(() => previous.close());
    return this.view();
  }

  close(): void {
    this.studies.cancel();
    this.workbench.close();
  }

  private open(projectPath: string): Workbench {
    const workbench = new Workbench({ ...this.options, projectPath, onEvent: this.options.emit });
    const recent = new Set([workbench.project.path, ...this.preferences.read().recent]);
    this.preferences.update({ recent: [...recent].slice(0, MOST_RECENT_PROJECTS) });
    void workbench.project.tidy();
    return workbench;
  }
}
