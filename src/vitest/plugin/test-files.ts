import type { Vitest } from 'vitest/node';
import { partInNode } from '../../on-demand.js';
import type * as Transform from '../../parts/transform.js';
import { reasonOf } from '../../text/message.js';
import { VALUES } from '../operand-sites.js';
import type { Transformed } from './operands/insertions.js';
import { transformAhead, untilIdle } from './transform-ahead.js';

const transformPart = partInNode<typeof Transform>('transform');

/** Shared by all instances of the plugin: browser mode makes one of its own, which Vitest never configures. */
const running = new Set<Vitest>();
let hasWarned = false;

export function trackProjects(vitest: Vitest): void {
  running.add(vitest);
  vitest.onClose(() => void running.delete(vitest));
}

/** Loads the parser while the first worker starts. If that fails, the first test file will say so. */
export function warmUpTransform(): void {
  untilIdle()
    .then(() => transformPart().noteOperands('const a = f(); expect(a.b).toBe(1);', 'first.test.ts'))
    .catch(() => {});
}

/** Notes the operands of a test file. Any other file, and any that cannot be read, is left as it is. */
export function testFileTransform(
  this: { environment?: unknown },
  code: string,
  id: string,
): Transformed | undefined {
  // A source file with tests inside it counts towards coverage, and so is not touched.
  if (!/expect|assert/.test(code) || code.includes('import.meta.vitest') || code.includes(VALUES))
    return undefined;
  const file = id.replace(/\?.*/s, '');
  const owners = [...running].flatMap(({ projects }) =>
    projects.filter((project) => project.matchesTestGlob(file, () => code)),
  );
  const vitest = owners[0]?.vitest;
  if (!vitest) return undefined;
  try {
    for (const project of owners) transformAhead(project, { code, environment: this.environment });
    return transformPart().noteOperands(code, file);
  } catch (error) {
    if (!hasWarned)
      vitest.logger.error(
        `vitest-explain: Failures will lack their operands: ${reasonOf(error)}\nSet operands: false to turn them off.`,
      );
    hasWarned = true;
    return undefined;
  }
}
