<script lang="ts">
  import { call } from '../bridge/calls.svelte.ts';
  import Field from '../controls/Field.svelte';
  import { navigation } from '../state/navigation.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { messageOf } from '../text/runs.ts';

  let { operation }: { operation: 'newProject' | 'saveProjectAs' } = $props();

  let name = $state('');
  let problem = $state<string>();

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    try {
      project.adopt(await call(operation, { name }));
      navigation.dialog = null;
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<form class="stack" {onsubmit}>
  <Field
    label="Project name"
    help="It is saved beside the present project."
    {problem}
    bind:value={name}
  />
  <button class="primary">Save</button>
</form>
