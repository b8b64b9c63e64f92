/** A series' colour: the n-th of the palette, or one of its neutrals. */
export type Colour = number | 'ink' | 'muted';

export interface Palette {
  background: string;
  grid: string;
  ink: string;
  muted: string;
  /** After Okabe and Ito, whose colours stay distinct under the common colour blindnesses. */
  series: string[];
}

export const PALETTES: Record<'light' | 'dark', Palette> = {
  light: {
    background: '#ffffff',
    grid: '#e8ebee',
    ink: '#1b232b',
    muted: '#66717c',
    series: [
      '#0072b2',
      '#d55e00',
      '#009e73',
      '#cc79a7',
      '#e69f00',
      '#56b4e9',
      '#332288',
      '#999933',
    ],
  },
  dark: {
    background: '#1b2127',
    grid: '#2a323b',
    ink: '#e3e8ed',
    muted: '#a0abb6',
    series: [
      '#56b4e9',
      '#f08a3c',
      '#2fc79b',
      '#e094be',
      '#f0e442',
      '#3d86d6',
      '#b3a4f5',
      '#b5b55a',
    ],
  },
};

export const CANVAS_FONT = '11px system-ui, sans-serif';

export function colourOf(palette: Palette, colour: Colour): string {
  return typeof colour === 'number'
    ? palette.series[colour % palette.series.length]
    : palette[colour];
}
