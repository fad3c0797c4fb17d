import { BRACKET, CHAINING, NESTING, StackEstimate } from './stack-estimate.js';

// 1.5 MiB. A worker thread has 4, and the caller's JavaScript may be using one of them.
const SAFE_STACK = 12_000;

const STATEMENT_WORDS = new Set(['if', 'for', 'while', 'with', 'do']);
const INFIX_WORDS = new Set(['in', 'instanceof', 'as', 'satisfies', 'extends', 'is', 'of']);
const PREFIX_WORDS = new Set(
  'new typeof void delete await yield async keyof readonly infer class return throw case else'.split(' '),
);

// Each reads one kind of token from `lastIndex`. The literals are written so that they cannot backtrack.
const SPACE = /[ \t]+/y;
const WORD = /[\w$#\\\u0080-\u2027\u202a-\uffff]+/y;
const LINE_COMMENT = /.*/y;
const STRING_STOP = /["'\\\n\r]/g;
const REGEX_STOP = /[/[\]\\\n\r]/g;
const TEMPLATE_STOP = /[`\\]|\$\{/g;
const MAY_NEST = /[^\w\s]/g;

const TEMPLATE = -1;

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
  readonly #text: string;
  readonly #allowsJsx: boolean;
  #at = 0;
  #afterOperand = false;
  #afterStatementWord = false;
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
    while (this.#at < this.#text.length) this.#next();
    this.stack.notePeak();
    this.stack.peak += this.#unaccounted * BRACKET;
  }

  #endOf(pattern: RegExp): number {
    pattern.lastIndex = this.#at;
    return pattern.test(this.#text) ? pattern.lastIndex : -1;
  }

  #next(): void {
    const character = this.#text[this.#at] as string;
    if (character === ' ' || character === '\t') this.#at = this.#endOf(SPACE);
    else if (character === '\n' || character === '\r') {
      this.#mayEndStatement = true;
      this.#at++;
    } else if (character !== '/' || !this.#comment()) {
      this.tokens++;
      const end = this.#endOf(WORD);
      if (end >= 0) this.#word(end);
      else this.#punctuation(character);
    }
  }

  #comment(): boolean {
    const second = this.#text[this.#at + 1];
    if (second === '/') this.#skipTo(this.#endOf(LINE_COMMENT));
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

  #word(end: number): void {
    const word = end - this.#at <= 'instanceof'.length ? this.#text.slice(this.#at, end) : '';
    const isKeyword = this.#text[this.#at - 1] !== '.';
    const isInfix = isKeyword && INFIX_WORDS.has(word);
    if (this.#afterOperand && this.#mayEndStatement && !isInfix) this.stack.separate();
    const isStatement = isKeyword && STATEMENT_WORDS.has(word);
    const isOperator = isInfix || (isKeyword && PREFIX_WORDS.has(word));
    if (isStatement) this.stack.statement();
    else if (isOperator) this.stack.operator(NESTING);
    this.#afterStatementWord = isStatement || (this.#afterStatementWord && word === 'await');
    this.#afterOperand = !isStatement && !isOperator;
    this.#mayEndStatement = false;
    this.#at = end;
  }

  #templateText(): void {
    TEMPLATE_STOP.lastIndex = this.#at + 1;
    let found = TEMPLATE_STOP.exec(this.#text);
    for (; found?.[0] === '\\'; found = TEMPLATE_STOP.exec(this.#text)) TEMPLATE_STOP.lastIndex++;
    this.#skipTo(TEMPLATE_STOP.lastIndex);
    this.#afterOperand = found?.[0] !== '${';
    if (this.#afterOperand) this.stack.operator(CHAINING);
    else this.stack.open(TEMPLATE);
  }

  #literal(): boolean {
    if (this.#at < this.#noLiteralsUntil) return false;
    const end = endOfLiteral(this.#text, this.#at);
    if (end >= 0) this.#skipTo(end);
    else {
      this.#inDoubt = true;
      this.#noLiteralsUntil = this.#endOf(LINE_COMMENT);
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
    const { stack } = this;
    const previous = this.#text[this.#at - 1];
    const resumesTemplate = character === '}' && stack.closer === TEMPLATE;
    if (resumesTemplate) stack.close();
    if (resumesTemplate || character === '`') this.#templateText();
    else if (character === '/' ? this.#slash(previous) : '\'"'.includes(character) && this.#literal())
      this.#afterOperand = true;
    else {
      this.#afterOperand = this.#operatorOrBracket(character, previous);
      this.#at++;
    }
    this.#mayEndStatement = character === '}';
    this.#afterStatementWord = false;
  }

  /** Gives whether the character ends an operand. */
  #operatorOrBracket(character: string, previous: string | undefined): boolean {
    const { stack } = this;
    switch (character) {
      case '(':
      case '[':
      case '{':
        stack.open('([{'.indexOf(character) + 1, this.#afterStatementWord && character === '(');
        return false;
      case ')':
      case ']':
      case '}':
        return stack.closer !== ')]}'.indexOf(character) + 1 || !stack.close();
      case ',':
      case ';':
        stack.separate();
        return false;
      case '<':
        this.#inDoubt ||= this.#allowsJsx && !this.#afterOperand;
        if (this.#text[this.#at + 1] !== '/') stack.angle(1);
        return false;
      case '>':
        if (!this.#allowsJsx && previous !== '=') stack.angle(-1);
        break;
    }
    const recurses = '=?:@'.includes(character) || (character === '*' && previous === '*');
    stack.operator(recurses ? NESTING : CHAINING);
    return false;
  }
}

/**
 * The parser recurses on the native stack, and an overflow there kills the process.
 * This cheap scan picks out the few files that could cause one. It may flag a harmless file.
 */
export function measureNesting(text: string, allowsJsx: boolean): { mayOverflow: boolean; tokens: number } {
  const scanner = new Scanner(text, allowsJsx);
  scanner.run();
  return { mayOverflow: scanner.stack.peak > SAFE_STACK, tokens: scanner.tokens };
}
