import { messageOf } from '../text/runs.ts';

const NEWS_MS = 6000;
const MOST_REPORTS = 3;

export interface Notice {
  text: string;
  isProblem?: boolean;
  /** Whether it says why something was refused. */
  isRefusal?: boolean;
  action?: { label: string; perform(): unknown; decline?(): unknown };
}

/** Messages about what the user just did. An offer stays until it is answered. */
class Notices {
  list = $state.raw<Notice[]>([]);

  show(notice: Notice): void {
    const others = this.list.filter(({ text }) => text !== notice.text);
    const crowded = others.filter(({ action }) => !action).slice(0, 1 - MOST_REPORTS);
    this.list = [...others.filter((other) => !crowded.includes(other)), notice];
    if (!notice.isProblem && !notice.action) setTimeout(() => this.dismiss(notice), NEWS_MS);
  }

  dismiss(notice: Notice): void {
    this.list = this.list.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

/** Does something, and tells the user if it is refused. Returns whether it was done. */
export async function reporting(work: () => unknown): Promise<boolean> {
  try {
    await work();
    return true;
  } catch (error) {
    notices.show({ text: messageOf(error), isProblem: true, isRefusal: true });
    return false;
  }
}

/** For what the user asks for. Once it is done, the refusals before it are out of date. */
export async function attempt(work: () => unknown): Promise<void> {
  const earlier = notices.list.filter(({ isRefusal }) => isRefusal);
  if (await reporting(work)) earlier.forEach((notice) => notices.dismiss(notice));
}
