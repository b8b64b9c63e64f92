import { basename } from 'node:path';
import { LAYERS } from '../../../src-core/layers/registry.ts';
import { resultFirst } from '../../../src-core/plot/quality.ts';
import type { RunSummary } from '../../../src-core/results/result.ts';
import { runSpectra } from '../../../src-core/results/run-spectra.ts';
import { fixedText, isBarred, verdictParts } from '../../../src-core/results/verdict-parts.ts';
import { runCommand } from '../../../src-core/settings/command-line.ts';
import { describeSettings } from '../../../src-core/settings/spec-text.ts';
import { appliedTie, correctionText } from '../../../src-core/tie/correction.ts';
import { bandText, figure } from '../../../src-core/units/figures.ts';
import type { Project } from '../../store/project.ts';
import { tyingCommands } from '../tie-commands.ts';
import type { SavedTrace } from '../../store/traces.ts';
import { liveSpread } from '../spread.ts';
import { markup, Markup, page, table, type Content } from './html.ts';
import { tracePlot, waveletPlot } from './plots.ts';
import { qualityContent, wipe } from './quality.ts';
import { sectionPlot } from './section-plot.ts';
import { sectionRaster } from './section-raster.ts';

/** A finished run as one page that needs no other file. */
export function reportHtml(project: Project, run: number): string {
  const result = project.runs.result(run);
  const { summary } = result;
  const { name, notes, sourceName, created, release } = project.runs.get(run);
  const title = name ? `Run ${run}: ${name}` : `Run ${run}`;
  const { chains, model, failures, notes: others } = verdictParts(summary);
  const kind = summary.verdict.converged && !isBarred(summary) ? 'verdict converged' : 'verdict';
  const allNotes = [...failures, notes, ...others]
    .filter(Boolean)
    .map((note) => markup`<li>${note}</li>`);
  const spread = liveSpread(project, run);
  const middle = spread[spread.length >> 1];
  const { dt } = middle.window;
  const sections = summary.traces > 1 ? sectionPlots(project, run, middle) : [];
  const plots = [
    ...sections,
    tracePlot(middle.window, middle.estimate),
    waveletPlot(result.wavelet, dt),
  ];
  return page(title, [
    markup`<h1>${title}</h1>
<p>Sparse-spike deconvolution of ${sourceName}, by Spikelet ${release} on ${created.slice(0, 10)}.</p>
<p class="${kind}">${chains}${model ? markup`<br>${model}` : ''}</p>`,
    allNotes.length > 0 ? markup`<h2>Notes</h2><ul>${allNotes}</ul>` : '',
    markup`<h2>Quality</h2>`,
    sections.length > 0 ? wipe(sections[0], sections[1]) : '',
    qualityContent(result, runSpectra(result, spread), dt),
    markup`<h2>Estimates</h2>${plots.map((svg) => new Markup(svg))}`,
    markup`<h2>Parameters</h2>${parameterTable(summary)}`,
    markup`<h2>Diagnostics</h2>${diagnosticsTable(summary, project.runs.get(run).seconds)}`,
    repeating(project, run),
  ]);
}

/** The input, the result, and then the other estimates. Those of a volume pass through `middle`. */
function sectionPlots(project: Project, run: number, { window }: SavedTrace): string[] {
  const layers = resultFirst(project.traces.layersOf(run)).filter(
    (name) => LAYERS[name].section === 'shown',
  );
  const raster = sectionRaster(project, run, ['data', ...layers], window);
  const titles = ['Input', ...layers.map((name) => LAYERS[name].title)];
  const absolute = [false, ...layers.map((name) => LAYERS[name].unit === 'impedance')];
  return titles.map((title, layer) =>
    sectionPlot(raster, layer, title, window.dt, absolute[layer]),
  );
}

function parameterTable(summary: RunSummary): Markup {
  const rows = Object.entries(summary.parameters).map(([name, one]) => [
    name,
    figure(one.mean),
    ...(one.fixed
      ? [fixedText(summary, name), '', '']
      : [
          `${figure(one.q05)} to ${figure(one.q95)}`,
          one.rhat?.toFixed(3) ?? 'n/a',
          figure(one.essBulk && Math.round(one.essBulk)),
        ]),
  ]);
  return table(rows, ['Parameter', 'Mean', '90% interval', 'R-hat', 'ESS']);
}

function diagnosticsTable(summary: RunSummary, seconds: number | null): Markup {
  return table([
    ['Traces converged', `${summary.tracesConverged} of ${summary.traces}`],
    ['Iterations a chain', String(summary.iterations)],
    ['MPSRF', figure(summary.mpsrf)],
    ['Band', bandText(summary.bandHz)],
    ['Seconds', figure(seconds)],
  ]);
}

/** The source goes by its name alone: a report is passed on, and its folder is nobody's business. */
function repeating(project: Project, run: number): Content {
  const { source, sourceName, release } = project.runs.get(run);
  const { settings, summary } = project.runs.result(run);
  const { readOptions, fingerprint } = project.sources.get(source);
  const tie = appliedTie(summary);
  const tying = tyingCommands(project, run, basename);
  return [
    markup`<h2>Settings</h2>${table(describeSettings(settings))}
<h2>To repeat the run</h2>
<p>With Spikelet ${release}, in the folder of the files that it names:</p>
<pre>${[runCommand(sourceName, readOptions, settings), ...tying].join('\n')}</pre>`,
    tie && tying.length === 0
      ? markup`<p>That gives the run before its tie to ${tie.well}: ${correctionText(tie)}.</p>`
      : '',
    markup`<p>The data's fingerprint is <code>${fingerprint}</code>.</p>`,
  ];
}
