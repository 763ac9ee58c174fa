/** A file of the demo, as `import source from './file?highlight'` gives it. */
export interface Source {
  /** The file's name, without its folder. */
  readonly name: string;
  /** Its text, escaped and coloured, for the inside of a `<code>`. */
  readonly html: string;
}
