import type { ReadOptions } from '../../src-core/formats/read-options.ts';
import type { ChosenFile, SourceRecord, SourceView } from '../../src-main/workbench/api.ts';
import { call, chooseFile } from '../bridge/calls.svelte.ts';
import { messageOf } from '../text/runs.ts';
import { sourceLabel } from '../text/sources.ts';
import { go } from './navigation.svelte.ts';
import { runs } from './runs.svelte.ts';
import { setup } from './setup.svelte.ts';

/** The project's files, and the one that is open. At most one of the last three fields is set. */
class Sources {
  list = $state.raw<SourceRecord[]>([]);
  open = $state.raw<SourceView>();
  /** A file that could not be read, and may yet be with the right overrides. */
  refused = $state.raw<{ file: ChosenFile; readOptions: ReadOptions; error: unknown }>();
  /** A source whose file has moved or changed. */
  lost = $state.raw<{ source: number; problem: string }>();

  close(): void {
    this.open = this.refused = this.lost = undefined;
    setup.close();
  }

  /** Its name, and what tells it from others of that name. */
  labelOf(source: number): string | undefined {
    const record = this.list.find((one) => one.source === source);
    return record && sourceLabel(record, this.list);
  }

  async remove(source: number): Promise<void> {
    await call('removeSource', { source });
    runs.withdrawUndo(source);
    this.list = this.list.filter((one) => one.source !== source);
    if (source === (this.open ?? this.lost)?.source) this.close();
  }

  adopt(view: SourceView): void {
    this.close();
    this.open = view;
    this.list = [...this.list.filter(({ source }) => source !== view.source), view];
    setup.startOn(view);
  }

  async import(file: ChosenFile, readOptions: ReadOptions = {}): Promise<void> {
    try {
      this.adopt(await call('importFile', { file: file.token, readOptions }));
    } catch (error) {
      this.close();
      this.refused = { file, readOptions, error };
    }
    this.show();
  }

  async reopen(source: number): Promise<void> {
    await this.load(source);
    this.show();
  }

  async load(source: number): Promise<void> {
    try {
      if (source !== this.open?.source) this.adopt(await call('viewSource', { source }));
    } catch (error) {
      this.close();
      this.lost = { source, problem: messageOf(error) };
    }
  }

  async reread(readOptions: ReadOptions): Promise<void> {
    if (this.open) {
      this.adopt(await call('rereadSource', { source: this.open.source, readOptions }));
      this.list = (await call('viewProject', {})).sources;
    } else if (this.refused) {
      this.adopt(await call('importFile', { file: this.refused.file.token, readOptions }));
    }
  }

  async relocate(source: number): Promise<void> {
    const file = await chooseFile('traces');
    if (file) this.adopt(await call('relocateSource', { source, file: file.token }));
  }

  /** Straight to the data, unless the file cannot be run as it was read. */
  private show(): void {
    go(this.refused || this.open?.info.dt === null ? 'import' : 'data');
  }
}

export const sources = new Sources();
