import { messageOf } from '../text/runs.ts';

const NEWS_MS = 6000;

export interface Notice {
  text: string;
  isProblem?: boolean;
  action?: { label: string; perform(): unknown; decline?(): unknown };
}

/** Messages about what the user just did. A problem or an offer stays until it is dismissed. */
class Notices {
  list = $state.raw<Notice[]>([]);

  show(notice: Notice): void {
    const others = this.list.filter(({ text }) => text !== notice.text);
    this.list = [...others.slice(-2), notice];
    if (!notice.isProblem && !notice.action) setTimeout(() => this.dismiss(notice), NEWS_MS);
  }

  dismiss(notice: Notice): void {
    this.list = this.list.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

/** Does something that the user asked for, and tells them if it is refused. */
export async function attempt(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    notices.show({ text: messageOf(error), isProblem: true });
  }
}
