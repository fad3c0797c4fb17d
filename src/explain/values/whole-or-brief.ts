const BRIEF = 120;
const IS_TEXT = /^["'`]/;
const IS_CUT = /… [\d,]+ more|…$/;

/** For an object that nobody asserted on. If it would be cut anyway, its start says as much as a screen of it. */
export function wholeOrBrief(print: (width: number) => string, width: number): string {
  const printed = print(width);
  return IS_TEXT.test(printed) || !IS_CUT.test(printed) ? printed : print(Math.min(width, BRIEF));
}
