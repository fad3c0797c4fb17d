/** A name that a doc comment refers to, with its offset in the comment's text. */
interface DocName {
  name: string;
  offset: number;
  /** For a link, the class member that it may mean: the `b` of `A.b`, `A#b` or a plain `b`. */
  member?: string | undefined;
}

const TYPED_TAGS =
  'param|arg|argument|returns?|type|typedef|property|prop|template|this|throws|exception|yields?|' +
  'extends|augments|implements|satisfies|enum|const|constant|member|var|see|define';

const LINK_OR_TYPE = new RegExp(
  [
    String.raw`\{@(?:link|linkcode|linkplain|inherit[Dd]oc)[\s*]+`,
    String.raw`@(?:${TYPED_TAGS})[\s*]*(?=\{[^@])`,
    String.raw`@(?:param|arg|argument|property|prop)[ \t]+[\w$.[\]]+[ \t]+(?=\{[^@])`,
    String.raw`@see[ \t]+`,
    // What follows this group is a type that needs no braces.
    String.raw`(@(?:extends|augments|implements|type|this)[ \t]+(?=[\w$])|@template\b[^\n@[]*\[[\w$ ]+=)`,
  ].join('|'),
  'g',
);
const BEFORE_TYPE = new Set(['?', '|', '&', 'typeof', 'keyof']);
const CONTINUES = /[<[\]]|\.\w|[ \t]*[|&]/y;

type Patterns = Record<'linked' | 'typeToken' | 'declared', RegExp>;

function compilePatterns(first: string, later: string): Patterns {
  const name = `[${first}$_][${later}$]*`;
  return {
    linked: new RegExp(String.raw`(#?${name})(?![${later}$]|:\S)(?:[.#](#?${name}))?`, 'uy'),
    typeToken: new RegExp(String.raw`'[^'\n]*'|"[^"\n]*"|\.\.\.|\.${name}|(${name})(\??:)?|[^\s*]`, 'gu'),
    declared: new RegExp(String.raw`@template\s+(?:\{[^}@]*\}\s*)?\[?(${name}(?:\s*,\s*${name})*)`, 'gu'),
  };
}

let forAscii: Patterns | undefined;
let forUnicode: Patterns | undefined;

/** Unicode classes take milliseconds to build, and few comments need them. */
function patternsFor(text: string): Patterns {
  return /[\u0080-\uffff]/.test(text)
    ? (forUnicode ??= compilePatterns(String.raw`\p{ID_Start}`, String.raw`\p{ID_Continue}`))
    : (forAscii ??= compilePatterns('A-Za-z', String.raw`\w`));
}

/** Adds the names in the type that opens at `start`, less properties and keys. Gives where it ends. */
function readType(text: string, start: number, token: RegExp, names: DocName[]): number {
  const isBraced = text[start] === '{';
  let depth = 0;
  let previous = '';
  token.lastIndex = start;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [whole, name, colon] = match;
    // Before any other colon stands the true branch of a conditional type.
    const isKey = colon !== undefined && !BEFORE_TYPE.has(previous);
    if (name !== undefined && !isKey) names.push({ name, offset: match.index });
    if (whole === '{' || (!isBraced && whole === '<')) depth++;
    if (whole === '}' || (!isBraced && whole === '>' && previous !== '=')) depth--;
    // With no braces, a type ends where nothing joins it to what follows.
    CONTINUES.lastIndex = token.lastIndex;
    if (depth <= 0 && (isBraced || !(BEFORE_TYPE.has(whole) || CONTINUES.test(text)))) return token.lastIndex;
    previous = whole;
  }
  return text.length;
}

/** The names in a doc comment's types and links, apart from its own `@template` parameters. */
export function namesInDocComment(text: string): DocName[] {
  const names: DocName[] = [];
  let patterns: Patterns | undefined;
  LINK_OR_TYPE.lastIndex = 0;
  for (let tag = LINK_OR_TYPE.exec(text); tag; tag = LINK_OR_TYPE.exec(text)) {
    const { linked, typeToken } = (patterns ??= patternsFor(text));
    const offset = LINK_OR_TYPE.lastIndex;
    if (text[offset] !== '{' && tag[1] === undefined) {
      linked.lastIndex = offset;
      const [, name, member = name] = linked.exec(text) ?? [];
      if (name !== undefined) names.push({ name, offset, member });
    } else if (text[offset + 1] !== '@') LINK_OR_TYPE.lastIndex = readType(text, offset, typeToken, names);
  }
  if (!patterns || !text.includes('@template')) return names;
  const own = new Set([...text.matchAll(patterns.declared)].flatMap((match) => match[1]?.split(/\s*,\s*/)));
  return names.filter(({ name }) => !own.has(name));
}
