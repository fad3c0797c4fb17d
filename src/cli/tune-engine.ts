import { setFlagsFromString } from 'node:v8';

const MANY_FILES = 20;
// An unknown flag makes V8 print an error, so later versions are left alone until they have been tried.
const NEWEST_V8_TRIED = 13;

/**
 * V8's defaults suit long-lived servers. A command that reads many files spends a third of its time
 * inlining the tree walk into itself, and moving short-lived trees to the old generation.
 */
export function tuneEngineFor(fileCount: number): void {
  if (fileCount < MANY_FILES || Number.parseInt(process.versions.v8) > NEWEST_V8_TRIED) return;
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  setFlagsFromString('--no-allocation-site-pretenuring');
  setFlagsFromString('--semi-space-growth-factor=16');
}
