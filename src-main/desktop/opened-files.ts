/**
 * The files that macOS asks the app to open. It names them by events, at any time, and not by
 * arguments as Linux and Windows do. Each waits here until there is a page to take it.
 */
export class OpenedFiles {
  private readonly waiting: string[] = [];
  private open?: (path: string) => void;

  add(path: string): void {
    if (this.open) this.open(path);
    else this.waiting.push(path);
  }

  /** The file whose double click started the app, if one did. */
  takeFirst(): string | undefined {
    return this.waiting.shift();
  }

  deliverTo(open: (path: string) => void): void {
    this.open = open;
    for (const path of this.waiting.splice(0)) open(path);
  }
}
