import { SETTING_FIELDS } from '../../../src-core/settings/fields.ts';
import type { Texts } from '../../text/drafts.ts';

const DEFAULTS = Object.fromEntries(
  SETTING_FIELDS.filter(({ flag, group }) => group !== 'Selection' && flag !== '--seed').map(
    ({ flag }) => [flag, ''],
  ),
);

/** Each fills in its own fields and no others, so they can be combined. None touches the selection. */
export const PRESETS: Record<string, Texts> = {
  'Defaults: stop on convergence': DEFAULTS,
  'Quick look: 300 iterations': { '--iterations': '300', '--chains': '2', '--burn-in': '' },
  'Thorough: 8 chains': { '--iterations': '', '--chains': '8', '--burn-in': '' },
  'Zero-phase data': { '--phase': '0' },
  'Minimum-phase data': { '--phase': 'minimum' },
  'Unknown phase: fully blind': { '--phase': 'constant' },
  'Each trace alone: no neighbours': { '--neighbours': '0' },
  "The paper's conditions": { '--preset': 'paper', '--noise': '', '--phase': '' },
};
