import type { Input } from '../../source/files/inputs.js';
import type { Lines } from '../../source/lines.js';
import { isProblem, loadSource } from '../../source/load.js';
import type { Problem } from '../../source/problem.js';
import type { Routine } from '../../source/scope/model.js';
import { didYouMean } from '../../text/suggest.js';
import { SWITCH } from '../../option-rules.js';
import { givenOptions, STRINGS } from '../options.js';
import { otherNamesOf, placeNameOf, routineNames } from '../routine-name.js';
import { listPad } from './listing.js';
import { padsOf } from './pads.js';
import type { LexicalListing, ShowlexOptions } from './types.js';

const NAMES_OFFERED = 10;

/**
 * `Cart.size` gives the getter and the setter, and `Cart.size:13` one of them. A bare method name will do
 * where no function has exactly that name. `main` is the file scope.
 */
function routinesCalled(
  wanted: string,
  names: Map<Routine | undefined, string>,
  lines: Lines,
): (Routine | undefined)[] {
  const alsoKnownAs = (routine: Routine): (string | undefined)[] => [
    routine.name,
    placeNameOf(routine, lines),
    ...otherNamesOf(routine).map(({ name }) => name),
  ];
  const where = (test: (name: string) => boolean): (Routine | undefined)[] =>
    [...names]
      .filter(
        ([routine, name]) =>
          test(name) || (routine && alsoKnownAs(routine).some((other) => other && test(other))),
      )
      .map(([routine]) => routine);
  const exact = where((name) => name === wanted || name.startsWith(`${wanted}:`));
  return exact.length > 0 ? exact : where((name) => name.endsWith(`.${wanted}`) || name === `(${wanted})`);
}

function unknownFunction(wanted: string, known: Set<string>, file: string): Problem {
  const names = [...known];
  const nearest = didYouMean(wanted, [
    ...names,
    ...names.map((name) => name.slice(name.lastIndexOf('.') + 1)),
  ]);
  const some = `${names.slice(0, NAMES_OFFERED).join(', ')}${names.length > NAMES_OFFERED ? ', …' : ''}`;
  const hint =
    nearest || (names.length > 0 ? ` The functions are ${some}.` : ' There are no named functions.');
  return { file, message: `No function is named "${wanted}".${hint}` };
}

/** The listings of each input in turn, and a problem for each file or function that has none. */
export function* listLexicals(
  inputs: readonly Input[],
  options: ShowlexOptions | undefined,
): Generator<LexicalListing[] | Problem> {
  const rules = { functions: STRINGS, all: SWITCH, nosp: SWITCH, newlex: SWITCH };
  const { functions = [], all = false, nosp = false } = givenOptions(options, rules);
  const wanted = [functions].flat();
  const missing = new Set(wanted);
  const known = new Set<string>();
  let hasReadAny = false;

  for (const input of inputs) {
    const source = loadSource(input);
    if (isProblem(source)) {
      yield source;
      continue;
    }
    hasReadAny = true;
    const names = routineNames(source);
    const routines = [...names.keys()];
    const named = wanted.flatMap((name) => {
      const found = routinesCalled(name, names, source.lines);
      if (found.length > 0) missing.delete(name);
      return found;
    });
    if (missing.size > 0) for (const routine of routines) if (routine?.name) known.add(routine.name);
    const chosen = all ? routines : wanted.length > 0 ? [...new Set(named)] : [undefined];
    const pads = padsOf(source.model);
    yield chosen.map((routine) => ({
      file: source.file,
      name: names.get(routine) as string,
      line: source.lines.lineAt(routine?.start ?? 0),
      entries: listPad(pads.get(routine) ?? new Map(), routine, source, nosp),
    }));
  }
  const where = inputs.length === 1 ? (inputs[0] as Input).file : 'the target';
  if (hasReadAny) for (const name of missing) yield unknownFunction(name, known, where);
}
