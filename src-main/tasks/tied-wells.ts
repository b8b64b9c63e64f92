import { InputError } from '../../src-core/errors.ts';
import { shellWord } from '../../src-core/settings/command-line.ts';
import { wellInTime } from '../../src-core/tie/log-in-time.ts';
import { logOnSeismic } from '../../src-core/tie/timing.ts';
import type { TiedWell } from '../../src-core/wells/tied-well.ts';
import type { Project } from '../store/project.ts';
import type { TiedData } from '../store/ties.ts';

/** Each named well's log on the seismic's times, from its latest saved tie on a source's data. */
export function tiedWells(project: Project, record: TiedData, names: string[]): TiedWell[] {
  const { wells, ties } = project;
  const known = new Set(names.map((name) => wells.outline(name).name));
  return [...known].map((name) => {
    const latest = ties.ofWell(name, record).at(-1);
    if (!latest) {
      throw new InputError(
        `Well ${name} has no saved tie to ${record.name}. Run the traces about the well, and then ` +
          `save one: spikelet tie RUN --las ${shellWord(name)} --stretch --save`,
      );
    }
    const { well, request, tie } = ties.open(latest.id);
    const dt = Math.min(tie.dt, record.info.dt ?? Infinity);
    return { ...logOnSeismic(wellInTime(well, request.settings), tie, dt), name };
  });
}
