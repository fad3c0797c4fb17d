import { BRACKET, CHAINING, NESTING, StackEstimate } from './stack-estimate.js';

// 1.5 MiB. A worker thread has 4, and the caller's JavaScript may be using one of them.
const SAFE_STACK = 12_000;

type Keyword = 'statement' | 'infix' | 'prefix';

const KEYWORDS = new Map(
  Object.entries({
    statement: 'if for while with do',
    infix: 'in instanceof as satisfies extends is of',
    prefix: 'new typeof void delete await yield async keyof readonly infer class return throw case else',
  }).flatMap(([kind, words]) => words.split(' ').map((word) => [word, kind as Keyword])),
);

const REST_OF_LINE = /.*/y;
const STRING_STOP = /["'\\\n\r]/g;
const REGEX_STOP = /[/[\]\\\n\r]/g;
const TEMPLATE_STOP = /[`\\]|\$\{/g;
const MAY_NEST = /[^\w\s]/g;

const TEMPLATE = '`';
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

const IS_ASCII_WORD_PART = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w$#\\]/.test(String.fromCharCode(code))),
);

function isWordPart(code: number): boolean {
  return code < 128 ? IS_ASCII_WORD_PART[code] === 1 : code !== 0x2028 && code !== 0x2029 && code !== 0xa0;
}

/** Where a string or regular expression ends, or -1 if its line ends first and it was no such thing. */
function endOfLiteral(text: string, start: number): number {
  const quote = text[start];
  const stop = quote === '/' ? REGEX_STOP : STRING_STOP;
  let inClass = false;
  stop.lastIndex = start + 1;
  while (stop.test(text)) {
    const found = text[stop.lastIndex - 1];
    if (found === '\\') stop.lastIndex += text.startsWith('\r\n', stop.lastIndex) ? 2 : 1;
    else if (found === '\n' || found === '\r') break;
    else if (found === '[' || found === ']') inClass = found === '[';
    else if (found === quote && !inClass) return stop.lastIndex;
  }
  return -1;
}

/** Reads tokens roughly, without a grammar. Wherever it cannot tell, it errs towards a deeper stack. */
class Scanner {
  readonly stack = new StackEstimate();
  tokens = 0;
  /** The most dots in one name such as `a.b.c`. Each is surely a level of the tree. */
  mostDots = 0;
  #dots = 0;
  readonly #text: string;
  readonly #allowsJsx: boolean;
  #at = 0;
  #afterOperand = false;
  #afterStatementWord = false;
  #afterDot = false;
  /** A line end or `}` follows the operand, so a word may begin a new statement. */
  #mayEndStatement = false;
  /** Past a JSX tag or a slash that could go either way, what looks like a literal may be code. */
  #inDoubt = false;
  /** The brackets that such literals left open. */
  #unaccounted = 0;
  /** A literal ran into the end of its line, so the next would too, until here. */
  #noLiteralsUntil = 0;

  constructor(text: string, allowsJsx: boolean) {
    this.#text = text;
    this.#allowsJsx = allowsJsx;
  }

  run(): void {
    const text = this.#text;
    while (this.#at < text.length) {
      const code = text.charCodeAt(this.#at);
      if (code <= 32) {
        if (code === 10 || code === 13) this.#mayEndStatement = true;
        this.#at++;
      } else if (isWordPart(code)) this.#word();
      else if (code !== 47 || !this.#comment()) this.#punctuation(text[this.#at] as string);
    }
    this.stack.notePeak();
    this.stack.peak += this.#unaccounted * BRACKET;
  }

  #endOfLine(): number {
    REST_OF_LINE.lastIndex = this.#at;
    REST_OF_LINE.test(this.#text);
    return REST_OF_LINE.lastIndex;
  }

  #comment(): boolean {
    const second = this.#text[this.#at + 1];
    if (second === '/') this.#skipTo(this.#endOfLine());
    else if (second === '*') this.#skipTo(this.#text.indexOf('*/', this.#at + 2) + 2);
    return second === '/' || second === '*';
  }

  #skipTo(found: number): void {
    const end = found > this.#at + 1 ? found : this.#text.length;
    if (this.#inDoubt) {
      const marks = this.#text.slice(this.#at, end).match(MAY_NEST) ?? [];
      let open = 0;
      for (const mark of marks)
        open = Math.max(0, open + Number('([{<'.includes(mark)) - Number(')]}>'.includes(mark)));
      this.#unaccounted += open;
      this.stack.notePeak(Math.max(marks.length * BRACKET, end - this.#at));
    }
    this.#at = end;
  }

  #word(): void {
    const text = this.#text;
    const start = this.#at;
    let end = start + 1;
    while (end < text.length && isWordPart(text.charCodeAt(end))) end++;
    const mayBeKeyword =
      end - start > 1 && end - start <= 10 && text.charCodeAt(start) >= 97 && !this.#afterDot;
    const keyword = mayBeKeyword ? KEYWORDS.get(text.slice(start, end)) : undefined;
    if (this.#afterOperand && this.#mayEndStatement && keyword !== 'infix') this.stack.separate();
    if (!this.#afterDot) this.#dots = 0;
    else if (++this.#dots > this.mostDots && !this.#inDoubt) this.mostDots = this.#dots;
    if (keyword === 'statement') this.stack.statement();
    else if (keyword) this.stack.operator(NESTING);
    // The prefix is the `await` of `for await`.
    this.#afterStatementWord = keyword === 'statement' || (this.#afterStatementWord && keyword === 'prefix');
    this.#afterOperand = !keyword;
    this.#afterDot = false;
    this.tokens++;
    this.#mayEndStatement = false;
    this.#at = end;
  }

  #templateText(): boolean {
    TEMPLATE_STOP.lastIndex = this.#at + 1;
    let found = TEMPLATE_STOP.exec(this.#text);
    for (; found?.[0] === '\\'; found = TEMPLATE_STOP.exec(this.#text)) TEMPLATE_STOP.lastIndex++;
    this.#skipTo(TEMPLATE_STOP.lastIndex);
    const isFinished = found?.[0] !== '${';
    if (isFinished) this.stack.operator(CHAINING);
    else this.stack.open(TEMPLATE);
    return isFinished;
  }

  #literal(): boolean {
    if (this.#at < this.#noLiteralsUntil) return false;
    const end = endOfLiteral(this.#text, this.#at);
    if (end >= 0) this.#skipTo(end);
    else {
      this.#inDoubt = true;
      this.#noLiteralsUntil = this.#endOfLine();
    }
    return end >= 0;
  }

  #slash(previous: string | undefined): boolean {
    const closesTag = this.#allowsJsx && (previous === '<' || this.#text[this.#at + 1] === '>');
    if (closesTag) this.stack.angle(-1);
    this.#inDoubt ||= this.#mayEndStatement || (previous !== undefined && '+-!>'.includes(previous));
    return !closesTag && !this.#afterOperand && this.#literal();
  }

  #punctuation(character: string): void {
    const start = this.#at;
    this.#afterOperand = this.#readMark(character, start > 0 ? this.#text[start - 1] : undefined);
    if (this.#at === start) this.#at++;
    this.#mayEndStatement = character === '}';
    this.#afterStatementWord = false;
    this.#afterDot = character === '.';
    if (!this.#afterDot) this.#dots = 0;
    this.tokens++;
  }

  /** Moves past a whole literal, if one starts here. Gives whether an operand has just ended. */
  #readMark(character: string, previous: string | undefined): boolean {
    const { stack } = this;
    switch (character) {
      case ',':
      case ';':
        stack.separate();
        return false;
      case '(':
      case '[':
      case '{':
        stack.open(CLOSERS[character] as string, this.#afterStatementWord && character === '(');
        return false;
      case ')':
      case ']':
      case '}':
        if (stack.closer === character) return !stack.close();
        if (stack.closer !== TEMPLATE || character !== '}') return true;
        stack.close();
        return this.#templateText();
      case '<':
        this.#inDoubt ||= this.#allowsJsx && !this.#afterOperand;
        if (this.#text[this.#at + 1] !== '/') stack.angle(1);
        return false;
      case '>':
        if (!this.#allowsJsx && previous !== '=') stack.angle(-1);
        break;
      case ':':
      case '=':
      case '?':
      case '@':
      case '*':
        stack.operator(character === '*' && previous !== '*' ? CHAINING : NESTING);
        return false;
      case '`':
        return this.#templateText();
      case '"':
      case "'":
      case '/':
        if (character === '/' ? this.#slash(previous) : this.#literal()) return true;
    }
    stack.operator(CHAINING);
    return false;
  }
}

/**
 * The parser recurses on the native stack, and an overflow there kills the process.
 * This cheap scan picks out the few files that could cause one. It may flag a harmless file.
 */
export function measureNesting(
  text: string,
  allowsJsx: boolean,
): { mayOverflow: boolean; tokens: number; mostDots: number } {
  const scanner = new Scanner(text, allowsJsx);
  scanner.run();
  return { mayOverflow: scanner.stack.peak > SAFE_STACK, tokens: scanner.tokens, mostDots: scanner.mostDots };
}
