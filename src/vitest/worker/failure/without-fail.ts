/** A value that nobody asserted on must not cost the explanation. */
export function withoutFail<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
