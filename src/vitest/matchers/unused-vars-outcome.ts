import { IN_NODE } from '../../on-demand.js';
import { varsPart } from '../../parts/vars-part.js';
import type { Outcome } from '../../vars/unused/assertions.js';

/** Runs an unused-variable assertion. Outside Node it fails, with or without `.not`. */
export function unusedVarsOutcome(
  matcher: { name: string; isNot: boolean },
  assert: (loaded: ReturnType<typeof varsPart>) => Outcome,
): Outcome {
  if (IN_NODE) return assert(varsPart());
  const message = `${matcher.name} reads and parses files, so it needs Node. Move this test out of browser mode.`;
  return { pass: matcher.isNot, message: () => message };
}
