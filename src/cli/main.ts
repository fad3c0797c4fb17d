#!/usr/bin/env node
import type * as Cli from '../parts/cli.js';
import { requireCompiled } from '../parts/compiled.js';

const args = process.argv.slice(2);
// Only a rerun of `vars` is short enough for the compiling to matter.
const isCached = args[0] === 'vars' && !args.includes('--no-cache');
const { part, keep } = requireCompiled<typeof Cli>('cli', { isCached });

void part.runCommand(args).then(() => {
  // Code that is saved under changed flags is of no use to the next run.
  if (!part.isEngineTuned()) keep?.();
});
