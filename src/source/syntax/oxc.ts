import type * as Oxc from 'oxc-parser';
import { onDemand } from '../../on-demand.js';

// These three import no other file. Under Yarn PnP, Node 20 can require only such an ES module.
const native = onDemand<Pick<typeof Oxc, 'parseSync'>>('oxc-parser/src-js/bindings');
const json = onDemand<{ wrap: (result: Oxc.ParseResult) => Oxc.ParseResult }>('oxc-parser/src-js/wrap');
const keys = onDemand<{ default: Record<string, string[]> }>('oxc-parser/src-js/generated/visit/keys');
// By its file: under Vite's `browser` condition the package's name leads to a build that is not installed.
const wholePackage = onDemand<typeof Oxc>('oxc-parser/src-js/index');

export interface Parsed {
  program: Oxc.Program;
  comments: Oxc.Comment[];
  /** The syntax error to report, if there is any. */
  error: { message: string; offset: number } | undefined;
}

export type ParseOptions = Required<Pick<Oxc.ParserOptions, 'lang' | 'sourceType'>>;

// Raw transfer is three times faster than JSON once it is warm. It takes this much text to pay for its start,
// and less once a few files suggest that more will follow.
const WORTH_RAW_TRANSFER = { alone: 300_000, amongMany: 30_000 };
const FEW_FILES = 2;
let charactersSeen = 0;
let filesSeen = 0;
let rawTransferWorks = true;

export function childKeys(): Record<string, string[]> {
  return keys().default;
}

export function childrenOf(node: Oxc.Node): Oxc.Node[] {
  return (childKeys()[node.type] ?? [])
    .flatMap((key) => Reflect.get(node, key) as Oxc.Node | null)
    .filter((child) => child != null);
}

/** Raw transfer sets a timer to free its buffer, which a test's fake clock or spy would see. */
function timersAreReal(): boolean {
  return !('clock' in setTimeout) && !('mock' in setTimeout) && !('mock' in clearTimeout);
}

function parseBy(text: string, options: ParseOptions, rawTransfer: boolean): Parsed {
  const settings = { ...options, preserveParens: false, rawTransfer };
  const { program, comments, errors } = rawTransfer
    ? wholePackage().parseSync('', text, settings)
    : json().wrap(native().parseSync('', text, settings));
  const faults = errors.filter(({ severity }) => (severity as string) === 'Error');
  // A declaration file is forgiven every error but the last, at which the parser gave up.
  const fault = faults.at(options.lang === 'dts' && program.body.length === 0 ? -1 : 0);
  // Where an error has several labels, the earlier ones point at context, such as an opening bracket.
  const offset = Math.max(0, ...(fault?.labels.map(({ start }) => start) ?? []));
  return { program, comments, error: fault && { message: fault.message, offset } };
}

/** Parses in this process. Text that nests too deeply for the native stack would kill it. */
export function parseHere(text: string, options: ParseOptions): Parsed {
  charactersSeen += text.length;
  const worthwhile = WORTH_RAW_TRANSFER[++filesSeen > FEW_FILES ? 'amongMany' : 'alone'];
  if (charactersSeen > worthwhile && rawTransferWorks && timersAreReal()) {
    try {
      return parseBy(text, options, true);
    } catch (error) {
      // A stack overflow is this file's doing. Anything else, such as a cap on virtual memory or Yarn PnP, will recur.
      rawTransferWorks = /call stack/.test(String(error));
    }
  }
  return parseBy(text, options, false);
}
