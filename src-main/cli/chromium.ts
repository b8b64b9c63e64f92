/** What the command knows of the Chromium in Electron: its switches, and its sandbox's needs. */
import { dirname, join } from 'node:path';
import { shellWord } from '../../src-core/settings/command-line.ts';

/** Those that a display, a graphics driver or a container may call for. Any other is likelier a slip. */
const SWITCHES = [
  'no-sandbox',
  'no-zygote',
  'ozone-platform(-hint)?',
  '(disable|enable|force|ignore|use)-[a-z\\d-]+',
  'in-process-gpu',
  '(gtk|xdg-portal-required|wayland-text-input)-version',
  'password-store',
  'remote-debugging-(port|pipe)',
  'log-(file|level)',
  'lang',
  'v',
];
const SWITCH = new RegExp(`^--(${SWITCHES.join('|')})(=|$)`);

export function isChromiumSwitch(word: string): boolean {
  return SWITCH.test(word);
}

/** Chromium reads a value only after "=", and would take a separate one for a file. */
export function withJoinedValues(words: string[]): string[] {
  const takesNext = (word?: string): boolean => /^--ozone-platform(-hint)?$/.test(word ?? '');
  return words.flatMap((word, index) => {
    if (takesNext(word) && index + 1 < words.length) return `${word}=${words[index + 1]}`;
    return takesNext(words[index - 1]) ? [] : word;
  });
}

/** What to do, if these last words of Electron's say that its sandbox could not start. */
export function sandboxAdvice(said: string, electron: string): string | undefined {
  const lastResort = 'Or add --no-sandbox, which gives up that protection.';
  if (said.includes('Running as root without --no-sandbox')) {
    return `Chromium's sandbox does not run as root. Start Spikelet as an ordinary user. ${lastResort}`;
  }
  if (!/SUID sandbox helper|No usable sandbox/.test(said)) return undefined;
  const helper = shellWord(join(dirname(electron), 'chrome-sandbox'));
  return (
    "This system, like Ubuntu 24.04, lets Chromium's sandbox start only through a helper that root " +
    `owns. Set that up once:\n  sudo chown root:root ${helper} && sudo chmod 4755 ${helper}\n${lastResort}`
  );
}
