/** Vitest's matchers whose failures are explained. An alias that one version lacks is passed over. */
export const COMPARISONS = [
  'toBe',
  'toEqual',
  'toStrictEqual',
  'toMatchObject',
  'toHaveProperty',
  'toContain',
  'toContainEqual',
  'toThrow',
  'toThrowError',
  'toHaveBeenCalledWith',
  'toBeCalledWith',
  'toHaveBeenCalledExactlyOnceWith',
  'toHaveBeenLastCalledWith',
  'lastCalledWith',
  'toHaveBeenNthCalledWith',
  'nthCalledWith',
  'toHaveReturnedWith',
  'toReturnWith',
  'toHaveLastReturnedWith',
  'lastReturnedWith',
  'toHaveNthReturnedWith',
  'nthReturnedWith',
  'toHaveResolvedWith',
  'toHaveLastResolvedWith',
  'toHaveNthResolvedWith',
] as const;

/**
 * Chai's own, which `expect.soft` does not reach. `deep.equal` and `assert.deepEqual` go through `eql`.
 * The last three are wrapped only so that they accept an explained error as they would the original.
 */
export const CHAI_COMPARISONS = ['equal', 'equals', 'eq', 'eql', 'eqls', 'throw', 'throws', 'Throw'] as const;

export type ComparisonName = (typeof COMPARISONS)[number] | (typeof CHAI_COMPARISONS)[number];

/** Those that put a diff of every call into their message. */
export const CALL_DIFFERS: ReadonlySet<ComparisonName> = new Set([
  'toHaveBeenCalledWith',
  'toBeCalledWith',
  'toHaveBeenCalledExactlyOnceWith',
  'toHaveReturnedWith',
  'toReturnWith',
  'toHaveResolvedWith',
]);
