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
    .addOption(new Option('--horizon <file>', horizon).helpGroup('Selection:'))
    .addOption(
      new Option('--wavelet <file>', 'a known wavelet, held as given').helpGroup('Wavelet:'),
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
