import type { AsymmetricMatcher } from '../values/kinds.js';

/**
 * A matcher's equality, as a set of flags. They change on the way down, because Vitest's do:
 * toStrictEqual, for one, ignores undefined keys again inside a Map.
 */
export type Rules = number;

export const Rule = {
  /** A key that holds undefined differs from no key, and a hole from undefined. */
  ExactKeys: 1 << 0,
  /** Constructors must be the same. */
  Classes: 1 << 1,
  /** The first array on the way down turns `ExactKeys` back on. */
  Sparse: 1 << 2,
  /** ArrayBuffers and DataViews compare by their bytes. */
  Buffers: 1 << 3,
  /** Maps, sets and other iterables compare by their items. */
  Iterables: 1 << 4,
  /** Only the keys of the second operand count. */
  Subset: 1 << 5,
  /** The host's custom equality testers apply. */
  Testers: 1 << 6,
  /** Vitest passes the expected value first. That matters to subsets, errors, sets and testers. */
  Swapped: 1 << 7,
  /** The pair sits under one key, where undefined on one side differs even from a matcher that accepts it. */
  Slot: 1 << 8,
  /** Chai's deep equality, in place of Vitest's. */
  Chai: 1 << 9,
  /** No matcher's rule: objects differ if their faces do, though their fields are equal. */
  Faces: 1 << 10,
  /** The deep equality of node:assert, in place of Vitest's. With `Subset` it is the partial one. */
  Node: 1 << 11,
  /** Node's legacy rule: scalars compare by `==`, and classes do not count. */
  Loose: 1 << 12,
} as const;

export const EQUAL: Rules = Rule.Testers | Rule.Iterables;
export const STRICT_EQUAL: Rules = EQUAL | Rule.ExactKeys | Rule.Classes | Rule.Sparse | Rule.Buffers;
export const MATCH_OBJECT: Rules = EQUAL | Rule.Subset;
export const CHAI_DEEP_EQUAL: Rules = Rule.Chai | Rule.ExactKeys;
export const NODE_STRICT: Rules = Rule.Node | Rule.ExactKeys;
export const NODE_LOOSE: Rules = NODE_STRICT | Rule.Loose;
export const NODE_PARTIAL: Rules = NODE_STRICT | Rule.Subset;

/** What only the running test framework knows. */
export interface Host {
  /** The verdict of the custom equality testers, where one of them has one. Absent when there are none. */
  test?: (first: unknown, second: unknown, rules: Rules) => boolean | undefined;
  match: (matcher: AsymmetricMatcher, value: unknown, rules: Rules) => boolean;
  /** What a matcher that has refused a value says of it, if it is one that can be asked. */
  objection?: (matcher: AsymmetricMatcher, value: unknown) => string | undefined;
  /** A value's text by the project's own snapshot serializers or pretty-format plugins, if one claims it. */
  print?: (value: unknown) => string | undefined;
  /** In Vitest 4, toMatchObject's subset rule also reaches inside objectContaining and arrayContaining. */
  subsetEntersMatchers: () => boolean;
  /** In Vitest 4, toHaveProperty, toContainEqual and ReturnedWith do not look inside maps and sets. */
  iterablesEverywhere: () => boolean;
}

export const NO_HOST: Host = {
  match: (matcher, value) => Boolean(matcher.asymmetricMatch(value, [])),
  subsetEntersMatchers: () => false,
  iterablesEverywhere: () => true,
};
