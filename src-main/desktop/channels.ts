/** The IPC channels between the preload and the main process. */
export const CHANNELS = {
  call: 'spikelet:call',
  choose: 'spikelet:choose',
  dropped: 'spikelet:dropped',
  event: 'spikelet:event',
} as const;
