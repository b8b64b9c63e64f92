/** A LAS file as the side file of a tie: its logs in SI, and what it says of the well. */
import type { ByteSource } from '../byte-source.ts';
import { SideFindings, type SideReport } from '../side-files/findings.ts';
import { LOG_OPTIONS, type LogOptions } from '../side-files/options.ts';
import { USUAL_NULLS } from '../text/nulls.ts';
import { numberIn } from '../text/number.ts';
import type { TracePosition } from '../trace-file.ts';
import { elasticLogs, type CurveChoice, type ElasticLogs } from './elastic-logs.ts';
import { locationOf } from './las-location.ts';
import { entryNamed } from './las-sections.ts';
import { readLas, type WellLog } from './las.ts';
import { metresIn } from './units.ts';
import type { WellIdentity } from './well-depths.ts';

/** Entries for the height of depth 0: the log's own reference, the kelly bushing, the drill floor. */
const DATUM_ENTRIES = ['EREF', 'ELZ', 'EKB', 'KB', 'EDF', 'DF'];

function datumOf(
  { well, parameters, curves }: WellLog,
  depthUnit = curves[0].unit,
): number | undefined {
  for (const name of DATUM_ENTRIES) {
    const entry = entryNamed([...parameters, ...well], name);
    const height = numberIn(entry?.value ?? '');
    const metres = metresIn(entry?.unit || depthUnit);
    // Templates leave 0 or the null value in an entry that nobody filled.
    if (height && metres && !USUAL_NULLS.includes(height)) return height * metres;
  }
  return undefined;
}

export function readWell(
  source: ByteSource,
  options: LogOptions = {},
  { sonic, density }: Pick<CurveChoice, 'sonic' | 'density'> = {},
): WellIdentity & { name: string; logs: ElasticLogs; location: TracePosition } & SideReport {
  const findings = new SideFindings(LOG_OPTIONS, options);
  return findings.report(() => {
    const log = readLas(source, findings.shared.options);
    const logs = elasticLogs(log, { ...options, sonic, density });
    for (const note of [...log.warnings, ...logs.notes]) findings.note(note);
    findings.shared.guesses.push(...log.guesses, ...logs.guesses);
    const datum = datumOf(log, options.depthUnit);
    return { name: log.name, datum, location: locationOf(log), logs };
  });
}
