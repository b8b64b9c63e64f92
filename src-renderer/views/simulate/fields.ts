import type * as z from 'zod';
import {
  fieldTexts,
  keysOf,
  parseField,
  SIMULATION_FIELDS,
  type SimulationKey,
} from '../../../src-core/simulation/fields.ts';
import { messageOf } from '../../text/runs.ts';
import type { logLineSchema, simulationSchema } from '../../../src-core/simulation/settings.ts';

export type Schema = typeof simulationSchema | typeof logLineSchema;
export type Problems = Partial<Record<SimulationKey, string>>;

export function initialTexts(schema: Schema): Record<string, string> {
  return fieldTexts(schema.parse({ seed: 1 }));
}

export function readSimulation<Kind extends Schema>(
  schema: Kind,
  texts: Record<string, string>,
): { settings?: z.output<Kind>; problems: Problems } {
  const values: Record<string, unknown> = {};
  const problems: Problems = {};
  for (const key of keysOf(schema)) {
    try {
      values[key] = parseField(key, texts[key], SIMULATION_FIELDS[key].label);
    } catch (error) {
      problems[key] = messageOf(error);
    }
  }
  const { data, error } = schema.safeParse(values);
  for (const { path, message } of error?.issues ?? [])
    problems[path[0] as SimulationKey] ??= message;
  const sound = Object.keys(problems).length === 0;
  return { settings: sound ? (data as z.output<Kind>) : undefined, problems };
}
