import type { Command } from 'commander';
import type { Installation } from '../project-flags.ts';

export function addWellCommand(_program: Command, _installation: Installation): void {}
