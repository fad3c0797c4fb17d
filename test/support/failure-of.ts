/** The message of an assertion that must fail. */
export function failureOf(assertion: () => void): string {
  try {
    assertion();
  } catch (error) {
    return error.message;
  }
  throw new Error('The assertion passed.');
}
