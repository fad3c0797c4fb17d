import { type AgeOptions, OPTION_NAMES, readOptions, type Settings, type Spelling } from '../age/options.js';
import { quote } from '../age/quote.js';
import { measureAge } from '../age/range.js';
import { readDate } from '../age/read/date.js';
import { type Flags, parseOwnFlags } from './flags.js';

const HELP = `Usage: vitest-explain age BORN [ON] [options]

Prints the age, or range of ages, of someone born on BORN. ON defaults to today.
A date may be partial: 1943, 1943-05, 1943-05-01, "1 May 1943", 194X or 1940/1945.

  --on DATE           the reference date, in place of ON
  --unit UNIT         years (default), months, weeks or days
  --leap-day DAY      the birthday of 29 February in a common year: march-1 (default) or february-28
  --time-zone ZONE    the zone that gives today's date, such as Asia/Tokyo (default: local)
  --date-order ORDER  how to read 01/05/1943: dmy or mdy
  --json              print minAge, maxAge, range and, if they agree, precise
  -h, --help          print this help
`;

const flagName = (option: string): string => option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const spellAsFlag: Spelling = (name, value) => `--${flagName(name)}${value === undefined ? '' : ` ${value}`}`;

const FLAGS: Flags = {
  ...Object.fromEntries(OPTION_NAMES.map((name) => [flagName(name), { type: 'string' }])),
  on: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
};

function isDate(text: string, settings: Settings): boolean {
  try {
    return Boolean(readDate(text, 'birth date', settings));
  } catch {
    return false;
  }
}

/** A shell splits `May 1943` in two, which then passes for a birth date and a reference date. */
function checkQuoting(dates: string[], settings: Settings): void {
  if (dates.length > 2)
    throw new Error(
      `Expected one or two dates, but got ${dates.length}. Quote a date with spaces: "1 May 1943".`,
    );
  const joined = dates.join(' ');
  if (!dates.every((date) => isDate(date, settings)) && isDate(joined, settings))
    throw new Error(
      `Got ${dates.map(quote).join(' and ')} as two dates. Quote a date with spaces: ${quote(joined)}.`,
    );
}

export function run(args: string[]): number {
  const { positionals: dates, values: flags } = parseOwnFlags('age', args, FLAGS);
  if (flags.help) {
    process.stdout.write(HELP);
    return 0;
  }
  const [born, on = flags['on']] = dates;
  if (born === undefined) throw new Error('Give a birth date, as in: vitest-explain age 1943-05 2016-01-01');

  const options: AgeOptions = Object.fromEntries(OPTION_NAMES.map((name) => [name, flags[flagName(name)]]));
  const settings = readOptions(options, spellAsFlag);
  checkQuoting(dates, settings);
  if (dates.length > 1 && flags['on'] !== undefined)
    throw new Error('The reference date is given twice. Leave out the second date or --on.');
  const { age } = measureAge({ born, on, now: new Date() }, settings);
  process.stdout.write(`${flags.json ? JSON.stringify(age) : age.range}\n`);
  return 0;
}
