const MANY_FILES = 20;
const FILES_BEFORE_TUNING = 2;
// An unknown flag makes V8 print an error, so later versions are left alone until they have been tried.
const NEWEST_V8_TRIED = 13;

let filesUntilTuning = Infinity;

/**
 * V8's defaults suit long-lived servers. A command that reads many files spends a third of its time
 * inlining the tree walk into itself, and moving short-lived trees to the old generation.
 *
 * A changed flag voids the compiled code of Node's own modules, which a run that the cache answers
 * would only lose by. So the change waits until `countParsedFile` has seen a second file.
 */
export function tuneEngineFor(fileCount: number): void {
  const isWorthwhile = fileCount >= MANY_FILES && Number.parseInt(process.versions.v8) <= NEWEST_V8_TRIED;
  filesUntilTuning = isWorthwhile ? FILES_BEFORE_TUNING : Infinity;
}

export function isEngineTuned(): boolean {
  return filesUntilTuning <= 0;
}

export function countParsedFile(): void {
  if (--filesUntilTuning === 0) tune();
}

/** For a command without a cache. `xref` may parse most of a project before it has finished one file. */
export function tuneWithoutWaiting(): void {
  if (filesUntilTuning === Infinity) return;
  filesUntilTuning = 0;
  tune();
}

function tune(): void {
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  setFlagsFromString('--no-allocation-site-pretenuring');
  setFlagsFromString('--semi-space-growth-factor=16');
}
