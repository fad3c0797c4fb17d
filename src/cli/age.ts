import { type AgeOptions, OPTION_NAMES, readOptions, type Spelling } from '../age/options.js';
import { measureAge } from '../age/range.js';
import { type Flags, parseFlags } from './flags.js';

const HELP = `Usage: vitest-explain age BORN [ON] [options]

Prints the age, or range of ages, of someone born on BORN. ON defaults to today.
A date may be partial: 1943, 1943-05, 1943-05-01, "1 May 1943", 194X or 1940/1945.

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
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
};

export function run(args: string[]): number {
  const { positionals: dates, values: flags } = parseFlags('age', args, FLAGS);
  if (flags.help) {
    process.stdout.write(HELP);
    return 0;
  }
  const [born, on] = dates;
  if (born === undefined) throw new Error('Give a birth date, as in: vitest-explain age 1943-05 2016-01-01');
  if (dates.length > 2) {
    throw new Error(
      `Expected one or two dates, but got ${dates.length}. Quote a date with spaces: "1 May 1943".`,
    );
  }

  const options: AgeOptions = Object.fromEntries(OPTION_NAMES.map((name) => [name, flags[flagName(name)]]));
  const { age } = measureAge({ born, on, now: new Date() }, readOptions(options, spellAsFlag));
  process.stdout.write(`${flags.json ? JSON.stringify(age) : age.range}\n`);
  return 0;
}
