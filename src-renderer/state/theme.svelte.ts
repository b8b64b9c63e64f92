import { MediaQuery } from 'svelte/reactivity';
import type { Theme } from '../../src-main/workbench/api.ts';
import { PALETTES, type Palette } from '../styles/palette.ts';

const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

class ThemeState {
  choice = $state<Theme>('system');
  readonly shade = $derived(
    this.choice === 'system' ? (systemIsDark.current ? 'dark' : 'light') : this.choice,
  );
  readonly palette: Palette = $derived(PALETTES[this.shade]);
}

export const theme = new ThemeState();
