import { messageOf } from '../text/runs.ts';

/** A form's work: done once at a time, and with a refusal that stands only while the form is as it was. */
export class Submission {
  busy = $state(false);
  private refusal = $state.raw<{ of: string; text: string }>();
  private readonly form: () => unknown;

  constructor(form: () => unknown) {
    this.form = form;
  }

  get problem(): string | undefined {
    return this.refusal?.of === JSON.stringify(this.form()) ? this.refusal?.text : undefined;
  }

  async submit(work: () => Promise<unknown>): Promise<void> {
    if (this.busy) return;
    const of = JSON.stringify(this.form());
    [this.busy, this.refusal] = [true, undefined];
    try {
      await work();
    } catch (error) {
      this.refusal = { of, text: messageOf(error) };
    } finally {
      this.busy = false;
    }
  }
}
