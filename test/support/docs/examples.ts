import type { Fence } from './fences.js';

/**
 * What a fence's info string asks for. Any other fence is not run.
 *
 * - `ts file=src/app.ts`: saved in the page's project.
 * - `console`: commands after `$ `, each followed by its output.
 * - `js prints`: a Node script. The next `text` fence is its standard output.
 * - `js fails`, `ts fails`: the body of a test. The next `text` fence is its failure message.
 * - `js passes`, `ts passes`: a whole test file.
 */
export type Example =
  | { kind: 'file'; fence: Fence; path: string }
  | { kind: 'console'; fence: Fence }
  | { kind: 'prints'; fence: Fence; shown: Fence }
  | TestExample;

export type TestExample = { kind: 'fails'; fence: Fence; shown: Fence } | { kind: 'passes'; fence: Fence };

const RUNNABLE = /^(js prints|[jt]s fails|[jt]s passes)$/;

function shownOutput(fence: Fence, later: Fence[]): Fence {
  const next = later.find(({ language, tags }) => language === 'text' || tags.length > 0);
  if (next?.language === 'text' && next.tags.length === 0) return next;
  throw new Error(`line ${fence.line}: add a text fence for this example's output.`);
}

export function findExamples(fences: Fence[]): Example[] {
  return fences.flatMap((fence, index): Example[] => {
    const path = fence.tags.find((tag) => tag.startsWith('file='))?.slice('file='.length);
    if (path) return [{ kind: 'file', fence, path }];
    if (fence.language === 'console') return [{ kind: 'console', fence }];

    const kind = (['prints', 'fails', 'passes'] as const).find((name) => fence.tags.includes(name));
    if (!kind) return [];
    if (!RUNNABLE.test(`${fence.language} ${kind}`)) {
      throw new Error(`line ${fence.line}: "${fence.language} ${kind}" cannot be run. Use "js ${kind}".`);
    }
    if (kind === 'passes') return [{ kind, fence }];
    return [{ kind, fence, shown: shownOutput(fence, fences.slice(index + 1)) }];
  });
}
