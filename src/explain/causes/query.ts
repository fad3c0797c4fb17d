import type { Cause } from '../types.js';

const LONGEST = 5000;
/** What comes before the query, the query, and any fragment. */
const WITH_QUERY = /^([^\s?#=&]*\?|)([^\s?#=&]+=[^\s#]*)(#.*|)$/;

const listed = (query: URLSearchParams): string => JSON.stringify([...query]);

/** For two URLs or form bodies that a server would read alike. */
export function queryCause(received: string, expected: string): Cause | undefined {
  if (received.length > LONGEST || !received.includes('=')) return undefined;
  const [got, wanted] = [WITH_QUERY.exec(received), WITH_QUERY.exec(expected)];
  if (!got || !wanted || got[1] !== wanted[1] || got[3] !== wanted[3]) return undefined;
  // In other schemes a plus is no space, and with an empty parameter it is more likely code than a query.
  if ([received, expected].some((text) => /^(?!https?:)\w+:|&&|&$/.test(text))) return undefined;
  const [one, other] = [new URLSearchParams(got[2]), new URLSearchParams(wanted[2])];
  // Two different broken escapes would both be read as this.
  if (listed(one).includes('\uFFFD')) return undefined;
  const isInOrder = listed(one) === listed(other);
  // Parameters of one name keep their order.
  one.sort();
  other.sort();
  if (listed(one) !== listed(other)) return undefined;
  const how = isInOrder ? 'written another way' : 'in another order';
  return {
    id: 'encoding',
    summary: `has the same query parameters, ${how}`,
    message: `The same query parameters, ${how}.`,
  };
}
