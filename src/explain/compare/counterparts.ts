import { tagOf } from '../../text/tag.js';
import { isAsymmetric, isDomNode, isObject } from '../values/kinds.js';
import { ownKeys } from '../values/own-keys.js';
import { read } from '../values/placeholders.js';
import { type Path, stepTo } from './path.js';

export interface Counterparts {
  received: object;
  expected: object;
  at: Path;
}

/** Getters that make a new object each time have no bottom. */
const MOST_PAIRS = 1_000_000;

/**
 * Each two separate objects that stand in one place of two values, the outermost first. It is for values
 * that a matcher has found equal, and so aligns nothing.
 */
function* counterparts(received: unknown, expected: unknown): Generator<Counterparts> {
  const pending: Counterparts[] = [];
  const seen = new Set<object>();
  const add = (got: unknown, wanted: unknown, at: () => Path): void => {
    if (!isObject(got) || !isObject(wanted) || got === wanted || seen.has(got) || isAsymmetric(wanted))
      return;
    seen.add(got);
    if (pending.length < MOST_PAIRS) pending.push({ received: got, expected: wanted, at: at() });
  };
  add(received, expected, () => undefined);
  for (const pair of pending) {
    yield pair;
    const { received: got, expected: wanted, at } = pair;
    const tag = tagOf(got) === tagOf(wanted) ? tagOf(got) : '';
    if (tag === 'Map' || tag === 'Set') {
      const others = [...(wanted as Set<unknown>).entries()];
      [...(got as Set<unknown>).entries()].forEach(([key, held], index) => {
        const byKey = tag === 'Map' && (wanted as Map<unknown, unknown>).has(key);
        const other = byKey ? (wanted as Map<unknown, unknown>).get(key) : others[index]?.[1];
        add(held, other, () => (byKey ? stepTo(at, 'entry', key) : stepTo(at, 'inside', `member ${index}`)));
      });
    } else if (!ArrayBuffer.isView(got) && !isDomNode(got)) {
      for (const key of ownKeys(got)) {
        const part = read(got, key);
        if (isObject(part)) add(part, read(wanted, key), () => stepTo(at, 'key', key));
      }
    }
  }
}

export function findCounterparts(
  received: unknown,
  expected: unknown,
  test: (pair: Counterparts) => boolean,
): Counterparts | undefined {
  for (const pair of counterparts(received, expected)) if (test(pair)) return pair;
  return undefined;
}
