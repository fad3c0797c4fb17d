import type * as Nearest from '../text/nearest.js';
import { onDemand } from '../on-demand.js';

const nearest = onDemand<typeof Nearest>('../text/nearest.js', import.meta.url);

/** A sentence, with a space before it, that offers the nearest names. Empty if none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const names = nearest().nearestNames(name, candidates);
  return names.length === 0 ? '' : ` Did you mean ${names.join(' or ')}?`;
}
