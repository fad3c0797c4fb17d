/** `is unexpected: 1`, or `is missing, expected 0`, where a colon would pass the value off as the received one. */
export function withValues(problem: string, received?: string, expected?: string): string {
  if (!expected) return received ? `${problem}: ${received}` : problem;
  if (received) return `${problem}: ${received}, expected ${expected}`;
  if (problem.endsWith(`${expected} is expected`)) return problem;
  const namesIt = /\b(?:member|entry|item)$/.test(problem);
  return `${problem}${namesIt ? ':' : ', expected'} ${expected}`;
}
