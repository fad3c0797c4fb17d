import { resolve } from 'node:path';
import type { Vitest } from 'vitest/node';
import type { Settings } from '../../explain/options.js';
import type { Line } from '../../explain/render/lines.js';
import { partInNode } from '../../on-demand.js';
import type * as Part from '../../parts/source-lines.js';
import { isOverflow, type Leads, roomLeftBy, STEPS } from '../leads.js';
import type { GraphNode } from '../source-lines/modules.js';
import type { RunFailure } from './failures.js';
import { type Frame, originIn, siteIn } from './frames.js';

const part = partInNode<typeof Part>('source-lines');

/** Nobody reads further, and each costs a search of the imported source. */
const MOST_FAILURES = 50;

/** The test file as Vite served it. Undefined where it has not, as when reports are merged. */
function graphNodeOf(vitest: Vitest, { project, file }: RunFailure): GraphNode | undefined {
  const { vite, browser } = vitest.getProjectByName(project);
  const path = resolve(vitest.config.root, file).replaceAll('\\', '/');
  return [vite, browser?.vite]
    .flatMap((server) => Object.values(server?.environments ?? {}))
    .flatMap(({ moduleGraph }) => [...(moduleGraph.getModulesByFile(path) ?? [])])
    .find(({ transformResult }) => transformResult);
}

/** An error that is no verdict has one lead, its own stack. Vitest prints the lines of one frame. */
function leadsOfThrown({ origin, error }: RunFailure, settings: Settings): Leads {
  const { stacks: frames = [], message = '' } = error;
  const start = frames.indexOf(originIn(frames) as Frame);
  const stack = {
    frames: frames.slice(start),
    mostSteps: STEPS.error,
    framed: siteIn(frames),
    overflows: isOverflow(message),
  };
  return { room: roomLeftBy(message, settings), stacks: origin && [stack] };
}

/** Gives the lines of the project's source to print under each failure of one run. `logged` is the stack of an error that the test has logged. */
export function sourceLinesOfRun(
  vitest: Vitest,
  settings: Settings,
): (failure: RunFailure, logged?: Frame[]) => Line[] {
  let find: ReturnType<typeof Part.sourceLineFinder> | undefined;
  let searches = 0;
  return (failure, logged = []) => {
    const { explanation, location, test } = failure;
    const own = explanation?.leads ?? leadsOfThrown(failure, settings);
    const isLogged = logged.length > 0 && !own.stacks?.length;
    const leads = isLogged ? { ...own, stacks: [{ frames: logged, mostSteps: STEPS.error }] } : own;
    const node = searches < MOST_FAILURES && graphNodeOf(vitest, failure);
    if (!node || !location) return [];
    searches++;
    find ??= part().sourceLineFinder(vitest.config.root);
    return find(leads, { node, name: test, line: location.line });
  };
}
