import type { ChosenFile, ProjectView } from '../../src-main/workbench/api.ts';
import { call } from '../bridge/calls.svelte.ts';
import { interpretation } from './interpretation.svelte.ts';
import { memory } from './memory.ts';
import { go } from './navigation.svelte.ts';
import { notices } from './notices.svelte.ts';
import { recallPlace } from './place.ts';
import { runs } from './runs.svelte.ts';
import { sources } from './sources.svelte.ts';
import { theme } from './theme.svelte.ts';

function wasReloaded(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return visit?.type === 'reload';
}

class Project {
  about = $state.raw<Pick<ProjectView, 'name' | 'path' | 'isUpload' | 'recent'>>();
  /** False until the window is as the user left it, and what it shows is worth remembering. */
  restored = $state(false);
  private greeting?: Promise<void>;
  private entering?: Promise<void>;

  greet(): Promise<void> {
    return (this.greeting = this.launch());
  }

  /** The command line, or another tab, may have changed the project meanwhile. */
  async refresh(): Promise<void> {
    await this.adopt(await call('viewProject', {}));
  }

  async adopt(view: ProjectView | null): Promise<void> {
    if (!view) return;
    const { name, path, isUpload, recent } = view;
    const before = this.about?.path;
    this.about = { name, path, isUpload, recent };
    if (path === before) this.list(view);
    else this.entering = this.enter(view, before === undefined);
    await this.entering;
  }

  /** Opens a project, or imports anything else. */
  async open(file: ChosenFile | null): Promise<void> {
    if (!file) return;
    await this.greeting?.catch(() => {});
    if (!/\.spikelet$/i.test(file.name)) return sources.import(file);
    await this.adopt(await call('openProject', { file: file.token }));
  }

  private async launch(): Promise<void> {
    const { project, opening, theme: choice } = await call('greet', {});
    theme.choice = choice;
    await this.adopt(project);
    if (opening && !(wasReloaded() && sources.open)) {
      await sources.import(opening.file, opening.readOptions);
    }
  }

  private list(view: ProjectView): void {
    sources.list = view.sources;
    runs.replace(view.runs);
    interpretation.adopt(view);
  }

  /** At launch the view comes back too. A project that is chosen later shows its Start page. */
  private async enter(view: ProjectView, atLaunch: boolean): Promise<void> {
    this.restored = false;
    sources.close();
    runs.clear();
    notices.list = [];
    this.list(view);
    memory.turnTo(view.path, await call('recall', {}).catch(() => ({})));
    const { view: shown, source, run, ...rest } = recallPlace();
    Object.assign(runs, { openId: run, page: undefined, ...rest });
    if (source && view.sources.some((one) => one.source === source)) await sources.load(source);
    go(atLaunch ? shown : 'start');
    this.restored = true;
  }
}

export const project = new Project();
