import type { Delivery } from '../../src-main/workbench/api.ts';
import { attempt, notices } from './notices.svelte.ts';

/** Browsers drop downloads that start in a burst. */
const DOWNLOAD_GAP_MS = 150;

/** Sees an export through, and says where it went. */
export function deliver(ask: () => Promise<Delivery | null>): Promise<void> {
  return attempt(async () => {
    const delivery = await ask();
    if (!delivery) return;
    if (delivery.warnings) notices.show({ text: delivery.warnings.join(' '), isProblem: true });
    if ('savedTo' in delivery) return notices.show({ text: `Exported to ${delivery.savedTo}` });
    for (const href of delivery.downloads) {
      const download = decodeURIComponent(href.slice(href.lastIndexOf('/') + 1));
      Object.assign(document.createElement('a'), { href, download }).click();
      await new Promise((resolve) => setTimeout(resolve, DOWNLOAD_GAP_MS));
    }
    notices.show({ text: "Exported to your browser's downloads." });
  });
}
