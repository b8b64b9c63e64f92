import { Option, type Command } from 'commander';
import { SETTING_FIELDS, type SettingField } from '../../src-core/settings/fields.ts';
import { parseSettings, type RunSettings } from '../../src-core/settings/schema.ts';

function optionFor({ flag, placeholder, help, group, choices }: SettingField): Option {
  const description = choices && choices.length > 2 ? `${help}: ${choices.join(', ')}` : help;
  return new Option(`${flag} <${placeholder}>`, description).helpGroup(`${group}:`);
}

export function addSettingFlags(command: Command): Command {
  for (const field of SETTING_FIELDS) command.addOption(optionFor(field));
  const horizon = 'picks, or a saved horizon, for --window to follow, as in --window -100ms:400ms';
  return command
    .optionsGroup('Selection:')
    .option('--horizon <file>', horizon)
    .optionsGroup('Wavelet:')
    .option('--wavelet <file>', 'a known wavelet, held as given')
    .optionsGroup('Impedance:')
    .option(
      '--wells <names>',
      'tied wells, with commas: they give the phase, the scale and a background',
    )
    .option(
      '--background <file>',
      "impedance on the data's grid, in place of the wells' background",
    )
    .option(
      '--background-horizons <names>',
      "carry the wells' logs along these, and not along the dip",
    );
}

/** The settings among a command's parsed flags, but for those that name a file. */
export function settingsFrom(flags: Record<string, unknown>): RunSettings {
  const given = SETTING_FIELDS.map((field) => {
    const text = flags[optionFor(field).attributeName()];
    return typeof text === 'string' ? field.parse(text, field.flag) : {};
  });
  return parseSettings(Object.assign({}, ...given));
}
