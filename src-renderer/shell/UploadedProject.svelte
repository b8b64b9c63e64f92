<!-- @component Says that the open project is the server's copy, and hands it back. -->
<script lang="ts">
  import { call } from '../bridge/calls.svelte.ts';
  import { deliver } from '../state/exports.ts';
</script>

<p class="small warn">This project is a copy on the server. New runs do not reach your own file.</p>
<button onclick={() => deliver(() => call('exportProject', {}))}>Download project</button>
