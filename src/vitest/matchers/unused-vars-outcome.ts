import type * as Assertions from '../../vars/unused/assertions.js';
import { lazyInNode } from '../lazy.js';

const assertions = lazyInNode<typeof Assertions>('../vars/unused/assertions.js');

/** Runs an unused-variable assertion. Outside Node it fails, with or without `.not`. */
export function unusedVarsOutcome(
  matcher: { name: string; isNot: boolean },
  assert: (loaded: typeof Assertions) => Assertions.Outcome,
): Assertions.Outcome {
  const loaded = assertions();
  if (loaded) return assert(loaded);
  const message = `${matcher.name} reads and parses files, so it needs Node. Move this test out of browser mode.`;
  return { pass: matcher.isNot, message: () => message };
}
