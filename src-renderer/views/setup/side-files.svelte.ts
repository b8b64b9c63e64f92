import type { SideReport } from '../../../src-core/formats/side-files/findings.ts';
import { optionsFromForm } from '../../../src-core/formats/side-files/option-text.ts';
import { HORIZON_OPTIONS, WAVELET_OPTIONS } from '../../../src-core/formats/side-files/options.ts';
import type { ChosenFile } from '../../../src-main/workbench/api.ts';
import { call } from '../../bridge/calls.svelte.ts';
import { setup } from '../../state/setup.svelte.ts';
import { messageOf } from '../../text/runs.ts';

type Texts = Record<string, string>;

/** For each of a run's side files: its field in the form, and how it enters and leaves the set-up. */
export const SIDE_FILES = {
  horizon: {
    label: 'Horizon',
    help: 'picks by trace, CDP, line numbers or X and Y; the window then follows them, as in -100ms:400ms',
    fields: HORIZON_OPTIONS.fields,
    async use(file: string, source: number, texts: Texts): Promise<SideReport> {
      const options = optionsFromForm(HORIZON_OPTIONS, texts);
      const { horizon, ...report } = await call('readHorizon', { file, source, options });
      setup.followHorizon(horizon);
      return report;
    },
    drop: () => setup.followHorizon(undefined),
  },
  wavelet: {
    label: 'Known wavelet',
    help: 'a table of time and amplitude, or a file of traces; held as given',
    fields: WAVELET_OPTIONS.fields,
    async use(file: string, source: number, texts: Texts): Promise<SideReport> {
      const options = optionsFromForm(WAVELET_OPTIONS, texts);
      const { resample } = setup.reading.settings;
      const { wavelet, ...report } = await call('readWavelet', { file, source, options, resample });
      setup.useWavelet(wavelet);
      return report;
    },
    drop: () => (setup.wavelet = undefined),
  },
};

export type SideFileKind = keyof typeof SIDE_FILES;

interface Reading extends Partial<SideReport> {
  file: ChosenFile;
  source: number;
  problem?: string;
  /** What the set-up held just afterwards. */
  held: unknown;
}

/** A file as it was last read, kept so that it can be read again in another way. */
class SideFile {
  texts = $state<Texts>({});
  private last = $state.raw<Reading>();
  private readonly kind: SideFileKind;

  constructor(kind: SideFileKind) {
    this.kind = kind;
  }

  /** None once the set-up has moved on, to other data or to an earlier run's settings. */
  readingOn(source: number): Reading | undefined {
    const { last, kind } = this;
    return last?.source === source && last.held === setup[kind] ? last : undefined;
  }

  async read(file: ChosenFile, source: number): Promise<void> {
    if (file.token !== this.last?.file.token) this.texts = {};
    const outcome = await SIDE_FILES[this.kind]
      .use(file.token, source, this.texts)
      .catch((error: unknown) => ({ problem: messageOf(error) }));
    this.last = { ...outcome, file, source, held: setup[this.kind] };
  }
}

export const sideFiles = { horizon: new SideFile('horizon'), wavelet: new SideFile('wavelet') };
