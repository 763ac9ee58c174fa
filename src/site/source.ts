/** A file of the demo, as `import source from './file?highlight'` gives it. */
export interface Source {
  /** The file's name, without its folder. */
  readonly name: string;
  /** Its text, escaped and coloured: a `<span>` for each line, with that line's `--indent`. */
  readonly html: string;
}
