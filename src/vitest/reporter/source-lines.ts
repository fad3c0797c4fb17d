import { resolve } from 'node:path';
import type { Vitest } from 'vitest/node';
import type { Line } from '../../explain/render/lines.js';
import { partInNode } from '../../on-demand.js';
import type * as Part from '../../parts/source-lines.js';
import type { GraphNode } from '../source-lines/modules.js';
import type { RunFailure } from './failures.js';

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

/** Gives the lines of the project's source to print under each failure of one run. */
export function sourceLinesOfRun(vitest: Vitest): (failure: RunFailure) => Line[] {
  let find: ReturnType<typeof Part.sourceLineFinder> | undefined;
  let searches = 0;
  return (failure) => {
    const { explanation, location, test } = failure;
    const node = explanation?.leads && searches < MOST_FAILURES && graphNodeOf(vitest, failure);
    if (!explanation?.leads || !node || !location) return [];
    searches++;
    find ??= part().sourceLineFinder(vitest.config.root);
    return find(explanation.leads, { node, name: test, line: location.line });
  };
}
