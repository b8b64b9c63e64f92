import { getContext, setContext } from 'svelte';

type Caption = () => string[];

const KEY = Symbol('caption');

/** What the figures inside the calling component are of: a run, a trace and so on. */
export function captionHere(): Caption {
  return getContext<Caption | undefined>(KEY) ?? (() => []);
}

/** Adds to what is written under the title of each figure inside this component, once it is saved. */
export function addToCaption(parts: Caption): void {
  const outer = captionHere();
  setContext<Caption>(KEY, () => [...outer(), ...parts()]);
}
