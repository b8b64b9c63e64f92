import type { Progress } from '../../src-core/run/host.ts';
import type { RunRecord } from '../store/catalogue.ts';

export type RunEvent =
  | { type: 'run'; record: RunRecord }
  | { type: 'progress'; run: number; progress: Progress; secondsLeft: number | null };

/** News of long work that is no run, such as an export. The fraction is null once it has ended. */
export interface ActivityEvent {
  type: 'activity';
  id: number;
  title: string;
  fraction: number | null;
}
