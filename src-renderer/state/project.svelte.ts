import type { ChosenFile, ProjectView } from '../../src-main/workbench/api.ts';
import { call } from '../bridge/calls.svelte.ts';
import { go } from './navigation.svelte.ts';
import { notices } from './notices.svelte.ts';
import { runs } from './runs.svelte.ts';
import { sources } from './sources.svelte.ts';
import { theme } from './theme.svelte.ts';

class Project {
  about = $state.raw<Pick<ProjectView, 'name' | 'path' | 'isUpload' | 'recent'>>();

  async greet(): Promise<void> {
    const greeting = await call('greet', {});
    theme.choice = greeting.theme;
    this.adopt(greeting.project);
    if (greeting.opening) await sources.import(greeting.opening.file, greeting.opening.readOptions);
  }

  /** The command line, or another tab, may have changed the project meanwhile. */
  async refresh(): Promise<void> {
    this.adopt(await call('viewProject', {}));
  }

  adopt(view: ProjectView | null): void {
    if (!view) return;
    const { name, path, isUpload, recent } = view;
    // Another project numbers its runs and sources afresh.
    if (this.about && path !== this.about.path) {
      sources.close();
      runs.openId = undefined;
      runs.ticked = [];
      runs.list = [];
      notices.list = [];
      go('start');
    }
    this.about = { name, path, isUpload, recent };
    sources.list = view.sources;
    runs.replace(view.runs);
  }

  /** Opens a project, or imports anything else. */
  async open(file: ChosenFile | null): Promise<void> {
    if (!file) return;
    if (/\.spikelet$/i.test(file.name)) this.adopt(await call('openProject', { file: file.token }));
    else await sources.import(file);
  }
}

export const project = new Project();
