// `expect(user.age).toBe(18);` becomes, on the same line:
//
//   try { var v = []; expect((v[0] = (v[1] = user).age)).toBe(18); v = 0; } catch (e) { throw tell('thrown', e, 7, v); }
//
// An assignment keeps the order and number of evaluations and adds no stack frame, and the array belongs
// to one run of one statement, however tests interleave. It is dropped so that it keeps nothing alive.
import type { Node } from 'oxc-parser';
import { languageOf } from '../../../source/language.js';
import { Lines } from '../../../source/lines.js';
import { Refusal } from '../../../source/problem.js';
import { buildScopeModel } from '../../../source/scope/build.js';
import { parse } from '../../../source/syntax/parse.js';
import { escapeCharacter } from '../../../text/escape.js';
import { mockedModulesIn } from '../../mocked-modules.js';
import { OPERAND_HOOKS, type Table, VALUES, type Wait } from '../../operand-sites.js';
import { type Assertion, findAssertions } from './assertions.js';
import { handoverFinder } from './calls.js';
import { History } from './history.js';
import { Insertions, type Transformed } from './insertions.js';
import { loopVariableFinder } from './loops.js';
import { findMocks } from './mocks.js';
import { Names } from './names.js';
import { SecretOrigins } from './secret-origins.js';
import { SiteBuilder, type TestFile } from './site-builder.js';
import { oneLine } from './source-text.js';
import { findWaitingTests, type WaitingTest } from './waits.js';

const TELL = `${VALUES}_tell`;
/** A function's source may be run somewhere else, where there is nobody to tell. */
const TELL_IF_THERE = `(typeof ${TELL}=="function"?${TELL}:(_,subject)=>subject)`;
const LONGEST_WAIT = 300;
const ERROR = `${VALUES}_error`;
const PROGRESS = `${VALUES}_progress`;

/** Undefined if the file has no assertion, or does not parse: Vite will say why. */
export function noteOperands(text: string, file: string): Transformed | undefined {
  const language = languageOf(file);
  if (!language) return undefined;
  try {
    const syntax = parse(text, language);
    const nodes: Node[] = [];
    const names = new Names(
      buildScopeModel(syntax, (node) => nodes.push(node)),
      text,
    );
    const assertions = findAssertions(nodes, syntax, names);
    if (assertions.length === 0) return undefined;

    const code = new Insertions(text);
    const roots = new Set<string>();
    const shared = {
      code,
      names,
      roots,
      secrets: new SecretOrigins(names, text),
      history: new History(nodes, assertions),
      loopVariablesAt: loopVariableFinder(nodes, names, text),
      handoversOf: handoverFinder(nodes),
      mocked: mockedModulesIn(text),
      lines: new Lines(text),
    };
    // Without the `void`, a statement would start with a bracket, and might continue the line above.
    for (const { call, isStatement, name } of findMocks(nodes, names))
      code.surround(call, `${isStatement ? 'void ' : ''}${TELL_IF_THERE}("mocked",`, `,"${name}")`);
    const sites = assertions.map((assertion, index) => {
      const builder = new SiteBuilder(shared);
      const site = builder.build(assertion);
      enclose(code, assertion, index, builder.earlyReads);
      return site;
    });
    const waits: Wait[] = [];
    for (const test of findWaitingTests(nodes, text)) markWaits(test, shared, waits);
    return code.finish(teller({ sites, waits }, roots), file);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function enclose(code: Insertions, { host, begins }: Assertion, index: number, earlyReads: string[]): void {
  if (begins) code.surround(begins, `${TELL_IF_THERE}("begun",`, `,${index},${VALUES})`);
  // A variable may be read before its time here, though the test itself never would.
  const reads = earlyReads.length > 0 ? `try{${earlyReads.join(';')}}catch{}` : '';
  const open = `try{var ${VALUES}=[];${reads}`;
  // Vite's time grows with each token that is added here.
  const close = `}catch(${ERROR}){throw typeof ${TELL}=="function"?${TELL}("thrown",${ERROR},${index},${VALUES}):${ERROR}}`;
  if (host.isArrowBody) code.surround(host, `{${open}return(`, `)${close}}`);
  else code.surround(host, open, `;${VALUES}=0${close}`);
}

/** A test's function is never run as source text, so there is always somebody to tell. */
function markWaits({ call, body, stops }: WaitingTest, { code, lines }: TestFile, waits: Wait[]): void {
  const mark = (index: number): string => `var ${PROGRESS}=${TELL}("waits",${PROGRESS}||{},${index});`;
  const test = { from: lines.lineAt(call.start), to: lines.lineAt(call.end) };
  for (const { statement, lacksBraces, head } of stops.toReversed()) {
    const opening = mark(head ? waits.length : -1);
    code.surround(statement, lacksBraces ? `{${opening}` : opening, lacksBraces ? '}' : '');
    if (!head) continue;
    const text = oneLine(code.source.slice(head.start, head.end)).trim().slice(0, LONGEST_WAIT);
    waits.push({ line: lines.lineAt(head.start), text, test });
  }
  code.surround({ start: body.end - 1, end: body.end - 1 }, `;${mark(-1)}`);
}

/** A declaration, so that it is there for code that `vi.mock` hoists. */
function teller(table: Table, roots: Set<string>): string {
  const [hook, subject, index] = ['hook', 'subject', 'index'].map((name) => `${VALUES}_${name}`);
  const renamed = [...roots].map((root) => `"${root}":()=>${root}`).join();
  // As one word: later transforms map each word, and replace such text as `import.meta.env` wherever it stands.
  const encoded = Buffer.from(encode(table)).toString('base64');
  const told = `{table:"${encoded}",index:${index},values:${VALUES},roots:{${renamed}}}`;
  const call = `globalThis.${OPERAND_HOOKS}[${hook}](${subject},${told})`;
  return `\nfunction ${TELL}(${hook},${subject},${index},${VALUES}){try{${call}}catch{}return ${subject}}\n`;
}

/** JSON in ASCII, which `atob` gives back whole. */
function encode(table: Table): string {
  return JSON.stringify(table).replace(/[^ -~]/g, escapeCharacter);
}
