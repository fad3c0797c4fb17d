import type * as Oxc from 'oxc-parser';
import { onDemand } from '../../on-demand.js';

// By its file: under Vite's `browser` condition the package's name leads to a build that is not installed.
const oxc = onDemand<typeof Oxc>('oxc-parser/src-js/index');

export interface Parsed {
  program: Oxc.Program;
  comments: Oxc.Comment[];
  /** The first syntax error. The tree is of no use if there is one. */
  error: { message: string; offset: number } | undefined;
}

export type ParseOptions = Required<Pick<Oxc.ParserOptions, 'lang' | 'sourceType'>>;

// Raw transfer is three times faster than JSON, but takes as long to load as JSON needs for this much text.
const WORTH_RAW_TRANSFER = 60_000;
let charactersSeen = 0;
let rawTransferWorks = true;

export function childKeys(): Record<string, string[]> {
  return oxc().visitorKeys;
}

/** Raw transfer sets a timer to free its buffer, which a test's fake clock or spy would see. */
function timersAreReal(): boolean {
  return !('clock' in setTimeout) && !('mock' in setTimeout) && !('mock' in clearTimeout);
}

function parseBy(text: string, options: ParseOptions, rawTransfer: boolean): Parsed {
  const result = oxc().parseSync('', text, { ...options, preserveParens: false, rawTransfer });
  const first = result.errors.find(({ severity }) => (severity as string) === 'Error');
  // Where an error has several labels, the earlier ones point at context, such as an opening bracket.
  const offset = Math.max(0, ...(first?.labels.map(({ start }) => start) ?? []));
  return {
    program: result.program,
    comments: result.comments,
    error: first && { message: first.message, offset },
  };
}

/** Parses in this process. Text that nests too deeply for the native stack would kill it. */
export function parseHere(text: string, options: ParseOptions): Parsed {
  charactersSeen += text.length;
  if (charactersSeen > WORTH_RAW_TRANSFER && rawTransferWorks && timersAreReal()) {
    try {
      return parseBy(text, options, true);
    } catch (error) {
      // A stack overflow is this file's doing. Anything else, such as a cap on virtual memory, will recur.
      rawTransferWorks = /call stack/.test(String(error));
    }
  }
  return parseBy(text, options, false);
}
