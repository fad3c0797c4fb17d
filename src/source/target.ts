/** Source text that is not on disk. The filename's extension gives the language. */
export interface InlineSource {
  source: string;
  filename: string;
}

/** A file, folder or glob, a file URL, or source text. In an array, a leading `!` leaves files out. */
export type Target = string | { href: string } | InlineSource | readonly Target[];
