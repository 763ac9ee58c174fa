/** The parameters of a header such as `form-data; name="a"`, quoted or not, by lower-case name. */
export function parametersOf(header: string): Map<string, string> {
  const found = header.matchAll(/;\s*([\w*-]+)=(?:"((?:\\"(?!\s*(?:;|$))|[^"])*)"|([^;\s]*))/g);
  return new Map([...found].map(([, name, quoted, bare]) => [name.toLowerCase(), quoted ?? bare]));
}
