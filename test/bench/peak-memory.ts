/** Preloaded into a command, to report the most memory that its main process held, in kB. */
process.on('exit', () => process.stderr.write(`peak ${process.resourceUsage().maxRSS}\n`));
