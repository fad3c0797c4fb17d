import type { Cause } from '../types.js';
import { Thrown } from '../values/placeholders.js';
import { preview } from '../values/preview.js';

/** `failure` is what comparing the two threw. Without it, one of the two stands for a getter that threw. */
export function thrownCause(received: unknown, expected: unknown, failure?: Thrown): Cause {
  if (failure) {
    return {
      id: 'throws',
      summary: 'throws when compared',
      message: `Comparing it throws ${preview(failure.error, 120)}.`,
    };
  }
  const [side, thrown] = Thrown.is(received) ? ['it', received] : ['the expected value', expected as Thrown];
  return {
    id: 'throws',
    summary: side === 'it' ? 'throws when read' : 'has an expected value that throws when read',
    message: `Reading ${side} throws ${preview(thrown.error, 120)}.`,
  };
}
