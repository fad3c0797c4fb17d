import type { Vitest } from 'vitest/node';
import { partInNode } from '../../on-demand.js';
import type * as Transform from '../../parts/transform.js';
import { reasonOf } from '../../text/message.js';
import { VALUES } from '../operand-sites.js';
import type { Transformed } from './operands/insertions.js';
import { filesToTransform } from './internals.js';
import { type Note, notingAhead, untilIdle } from './note-ahead.js';

/** How long to wait for a run's files to be known. Without a run, as in an editor, they never are. */
const MOST_PAUSES = 100;

const transformPart = partInNode<typeof Transform>('transform');

/** Shared by all instances of the plugin: browser mode makes one of its own, which Vitest never configures. */
const running = new Set<Vitest>();
const noters = new WeakMap<Vitest, Note>();
let hasWarned = false;

export function trackProjects(vitest: Vitest): void {
  running.add(vitest);
  vitest.onClose(() => void running.delete(vitest));
}

function isLeftAlone(code: string): boolean {
  // A source file with tests inside it counts towards coverage, and so is not touched.
  return !/expect|assert/.test(code) || code.includes('import.meta.vitest') || code.includes(VALUES);
}

const noteOperands: Note = (code, file) =>
  isLeftAlone(code) ? undefined : transformPart().noteOperands(code, file);

/** Begins while the first worker starts. If the parser cannot be loaded, the first test file will say so. */
export async function noteAheadFor(vitest: Vitest): Promise<void> {
  try {
    await untilIdle();
    transformPart();
    for (let pauses = 0; pauses < MOST_PAUSES && filesToTransform(vitest).length === 0; pauses++)
      await untilIdle();
    if (filesToTransform(vitest).length > 0) noterOf(vitest);
  } catch {
    // Nothing is lost but time.
  }
}

function noterOf(vitest: Vitest): Note {
  if (!noters.has(vitest)) {
    const { note, stop } = notingAhead(noteOperands, filesToTransform(vitest));
    noters.set(vitest, note);
    vitest.onClose(stop);
  }
  return noters.get(vitest) as Note;
}

/** Notes the operands of a test file. Any other file, and any that cannot be read, is left as it is. */
export function testFileTransform(code: string, id: string): Transformed | undefined {
  // Every module of the project comes by here, and most are ruled out before any glob is matched.
  if (isLeftAlone(code)) return undefined;
  const file = id.replace(/\?.*/s, '');
  const vitest = [...running].find(({ projects }) =>
    projects.some((project) => project.matchesTestGlob(file, () => code)),
  );
  if (!vitest) return undefined;
  try {
    return noterOf(vitest)(code, file);
  } catch (error) {
    if (!hasWarned)
      vitest.logger.error(
        `vitest-explain: Failures will lack their operands: ${reasonOf(error)}\nSet operands: false to turn them off.`,
      );
    hasWarned = true;
    return undefined;
  }
}
