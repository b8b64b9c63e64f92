import type { ViewName } from '../../src-main/workbench/api.ts';

/** In the order of the rail and of their shortcuts. The hint stands in the status line. */
export const VIEWS: Record<ViewName, { label: string; hint: string }> = {
  start: { label: 'Start', hint: 'Open your traces, or try the example.' },
  import: { label: 'Import', hint: 'Check how the file was read, and correct any wrong guess.' },
  data: {
    label: 'Data',
    hint: 'Click a trace, or drag over traces and times, to choose what to deconvolve.',
  },
  results: { label: 'Results', hint: 'No result is open.' },
  runs: { label: 'Saved runs', hint: 'Tick two to eight to compare them.' },
  compare: { label: 'Compare', hint: 'Which run to keep, and where the runs differ.' },
  simulate: { label: 'Simulate', hint: 'Make traces whose reflectivity and wavelet are known.' },
  studies: { label: 'Studies', hint: "Repeat the paper's experiments on this machine." },
  wells: {
    label: 'Wells and horizons',
    hint: 'Wells and horizons serve every file and run of the project.',
  },
};

export type DialogName =
  'shortcuts' | 'newProject' | 'saveProjectAs' | 'lengthen' | 'jobFolder' | 'exportLayers';

export const navigation = $state<{ view: ViewName; dialog: DialogName | null }>({
  view: 'start',
  dialog: null,
});

export function go(view: ViewName): void {
  navigation.view = view;
}
