// Apart from the model, so that the public types can use it without the parser's.
export type BindingKind =
  | 'variable'
  | 'parameter'
  | 'import'
  | 'function'
  | 'class'
  | 'catch-binding'
  | 'type'
  | 'type-parameter'
  | 'enum'
  | 'enum-member'
  | 'namespace'
  | 'private-member';
