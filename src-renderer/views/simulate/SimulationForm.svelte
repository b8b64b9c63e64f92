<!-- @component The settings of either kind of simulation, beside its preview. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { keysOf, SIMULATION_FIELDS } from '../../../src-core/simulation/fields.ts';
  import type { SourceView } from '../../../src-main/workbench/api.ts';
  import Field from '../../controls/Field.svelte';
  import SideForm from '../../controls/SideForm.svelte';
  import { go } from '../../state/navigation.svelte.ts';
  import { oneAtATime } from '../../state/one-at-a-time.ts';
  import { sources } from '../../state/sources.svelte.ts';
  import { messageOf } from '../../text/runs.ts';
  import type { Problems, Schema } from './fields.ts';
  import { form, KINDS } from './form.svelte.ts';

  interface Props {
    schema: Schema;
    /** Which of the form's texts are typed in. */
    texts: 'spikes' | 'line';
    problems: Problems;
    outlook: string;
    /** Undefined while something is wrong. */
    make?: () => Promise<SourceView>;
    preview: Snippet;
    /** Fields that come before the schema's. */
    children?: Snippet;
  }

  let { schema, texts, problems, outlook, make, preview, children }: Props = $props();

  /** It holds only for the settings that were refused. */
  let refusal = $state.raw<{ make: Props['make']; problem: string }>();

  async function open(): Promise<void> {
    if (!make) return;
    try {
      sources.adopt(await make());
      go('data');
    } catch (error) {
      refusal = { make, problem: messageOf(error) };
    }
  }
</script>

<div class="split">
  <div class="stack">
    <h1>Synthetic data</h1>
    {@render preview()}
  </div>
  <SideForm
    title="The model"
    action="Make and open"
    {outlook}
    disabled={!make}
    problem={refusal?.make === make ? refusal?.problem : undefined}
    onsubmit={() => oneAtATime('simulate', open)}
  >
    <Field
      label="Made from"
      help="spikes test the sampler, and a log tests the method on your rock"
      choices={KINDS}
      bind:value={form.kind}
    />
    {@render children?.()}
    {#each keysOf(schema) as key (key)}
      {@const { label, help, choices } = SIMULATION_FIELDS[key]}
      <Field {label} {help} {choices} problem={problems[key]} bind:value={form[texts][key]} />
    {/each}
  </SideForm>
</div>
