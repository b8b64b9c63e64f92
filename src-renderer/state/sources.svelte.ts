import type { ReadOptions } from '../../src-core/formats/read-options.ts';
import type { ChosenFile, SourceRecord, SourceView } from '../../src-main/workbench/api.ts';
import { call, chooseFile } from '../bridge/calls.svelte.ts';
import { messageOf } from '../text/runs.ts';
import { go } from './navigation.svelte.ts';
import { setup } from './setup.svelte.ts';

/** The project's files, and the one that is open. At most one of the last three fields is set. */
class Sources {
  list = $state.raw<SourceRecord[]>([]);
  open = $state.raw<SourceView>();
  /** A file that could not be read, and may yet be with the right overrides. */
  refused = $state.raw<{ file: ChosenFile; readOptions: ReadOptions; problem: string }>();
  /** A source whose file has moved or changed. */
  lost = $state.raw<{ source: number; problem: string }>();

  close(): void {
    this.open = this.refused = this.lost = undefined;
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
      this.refused = { file, readOptions, problem: messageOf(error) };
    }
    this.show();
  }

  async reopen(source: number): Promise<void> {
    try {
      if (source !== this.open?.source) this.adopt(await call('viewSource', { source }));
    } catch (error) {
      this.close();
      this.lost = { source, problem: messageOf(error) };
    }
    this.show();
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
