export const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

export const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

/** The index of the name that `word` spells in any case, whole or cut to three letters or more; else -1. */
export function indexOfName(names: string[], word: string): number {
  if (word.length < 3) return -1;
  return names.findIndex((name) => name.toLowerCase().startsWith(word.toLowerCase()));
}
