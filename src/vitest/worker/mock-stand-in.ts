import type { Mock, MockState } from './internals.js';

/** The matchers that put a diff of every call into their message. */
export const CALL_DIFFERS: ReadonlySet<string> = new Set([
  'toHaveBeenCalledWith',
  'toBeCalledWith',
  'toHaveBeenCalledExactlyOnceWith',
  'toHaveReturnedWith',
  'toReturnWith',
  'toHaveResolvedWith',
]);

/**
 * The same mock, but a large list of it maps to nothing. A failing mock matcher maps each call to a diff
 * for its message, which can take minutes; its verdict comes from `some` and `length`.
 */
export function sparingLargeDiffs(mock: Mock, isLarge: (list: unknown[]) => boolean): Mock {
  const state = mock.mock;
  const sparing = (name: keyof MockState): PropertyDescriptor => ({
    get(): unknown {
      const list: unknown[] = state[name];
      const map = (toDiff: () => unknown): unknown[] => (isLarge(list) ? [] : list.map(toDiff));
      return Object.assign(list.slice(), { map });
    },
  });
  const lists = {
    calls: sparing('calls'),
    results: sparing('results'),
    settledResults: sparing('settledResults'),
  };
  const standIn = Object.setPrototypeOf(() => {}, mock) as Mock;
  return Object.defineProperty(standIn, 'mock', { value: Object.create(state, lists) });
}
