import { checkOptions, oneOf, type OptionRules } from '../option-rules.js';
import { tagOf } from '../text/tag.js';
import { asLibraryDate, type LuxonDateTime, type MomentLike } from './library-date.js';
import { quote } from './quote.js';

/** A Temporal value from any implementation, typed without needing one. */
interface TemporalDate {
  readonly [Symbol.toStringTag]:
    | 'Temporal.PlainDate'
    | 'Temporal.PlainYearMonth'
    | 'Temporal.PlainDateTime'
    | 'Temporal.ZonedDateTime'
    | 'Temporal.Instant';
}

/**
 * A whole or partial date: text such as `'1943-05'` or `'1 May 1943'`, a year, a Date, or a date of Temporal,
 * dayjs, moment or Luxon.
 */
export type DateInput = string | number | Date | TemporalDate | MomentLike | LuxonDateTime;

export interface AgeOptions {
  /** What to count. Only completed units count, as in Temporal's `until`. Default: `'years'`. */
  unit?: 'years' | 'months' | 'weeks' | 'days' | undefined;
  /** When someone born on 29 February has a birthday in a common year. Default: `'march-1'`. */
  leapDay?: 'march-1' | 'february-28' | undefined;
  /** The zone, such as `'Asia/Tokyo'`, that gives the calendar day of a Date or of now. Default: the local zone. */
  timeZone?: string | undefined;
  /** How to read `01/05/1943`. Default: none, so a date with two readings is an error. */
  dateOrder?: 'dmy' | 'mdy' | undefined;
}

export interface AgeMatcherOptions extends AgeOptions {
  /** The reference date. Default: today. */
  on?: DateInput | undefined;
}

/** Writes an option, with a value if one is given, as the user would type it. */
export type Spelling = (name: keyof AgeOptions, value?: string) => string;

/** Checked options, with their defaults. */
export interface Settings extends AgeOptions {
  unit: NonNullable<AgeOptions['unit']>;
  leapDay: NonNullable<AgeOptions['leapDay']>;
  spell: Spelling;
}

export const OPTION_NAMES = ['unit', 'leapDay', 'timeZone', 'dateOrder'] as const;

const spellAsProperty: Spelling = (name, value) => (value === undefined ? name : `{ ${name}: '${value}' }`);

function isTimeZone(name: unknown): boolean {
  try {
    return typeof name === 'string' && Boolean(new Intl.DateTimeFormat('en-US', { timeZone: name }));
  } catch {
    return false;
  }
}

const RULES: OptionRules<keyof AgeOptions> = {
  unit: oneOf('years', 'months', 'weeks', 'days'),
  leapDay: oneOf('march-1', 'february-28'),
  timeZone: { accepts: isTimeZone, wanted: 'an IANA name, such as Europe/London or UTC' },
  dateOrder: oneOf('dmy', 'mdy'),
};

/** The reference date is checked as it is read. */
const MATCHER_RULES: OptionRules<keyof AgeMatcherOptions> = {
  on: { accepts: () => true, wanted: 'a date' },
  ...RULES,
};

function settingsFrom(options: AgeOptions, rules: typeof RULES, spell: Spelling): Settings {
  const {
    unit = 'years',
    leapDay = 'march-1',
    timeZone,
    dateOrder,
  } = checkOptions(options, rules, {
    show: quote,
    spell: (name) => spell(name as keyof AgeOptions),
    isMisplaced: (value) => tagOf(value) !== 'Object' || asLibraryDate(value) !== undefined,
    WrongValue: RangeError,
  });
  return { unit, leapDay, timeZone, dateOrder, spell };
}

export function readOptions(options: AgeOptions = {}, spell: Spelling = spellAsProperty): Settings {
  return settingsFrom(options, RULES, spell);
}

export function readMatcherOptions(options: AgeMatcherOptions = {}): Settings {
  return settingsFrom(options, MATCHER_RULES, spellAsProperty);
}
