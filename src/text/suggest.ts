import { nearestNames } from './nearest.js';

/** A sentence, with a space before it, that offers the nearest names. Empty if none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const names = nearestNames(name, candidates);
  return names.length === 0 ? '' : ` Did you mean ${names.join(' or ')}?`;
}
