import type { Command } from 'commander';
import type { Installation } from '../project-flags.ts';

export function addHorizonCommand(_program: Command, _installation: Installation): void {}
