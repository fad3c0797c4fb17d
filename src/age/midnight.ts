import { formatDay } from './calendar.js';
import type { Settings } from './options.js';
import type { ReadDate } from './read/date.js';

const DAY_IN_MS = 24 * 60 * 60 * 1000;

/** `new Date('1943-05-02')` is midnight UTC, and west of Greenwich that is a day earlier than its writer meant. */
export function midnightNotes({
  born,
  on,
  settings,
}: {
  born: ReadDate;
  on: ReadDate;
  settings: Settings;
}): string[] {
  if (settings.timeZone !== undefined) return [];
  const named = [
    ['The birth date', born],
    [on.label === 'today' ? 'The clock' : 'The reference date', on],
  ] as const;
  return named.flatMap(([name, { instant, first }]) => {
    if (!instant || instant.getTime() % DAY_IN_MS !== 0 || instant.getDate() === instant.getUTCDate())
      return [];
    return [
      `${name} is at midnight UTC, which is the day before in the local time zone.`,
      `To read it as ${formatDay(first + 1)}, use ${settings.spell('timeZone', 'UTC')}.`,
    ];
  });
}
