/** Whether a key numbers a row, which is what `*` stands for. */
export const isRowKey = (key: string): boolean => /^\d+$/.test(key);

/** Whether a key is a list index. Larger numbers are object keys, so that ids make no huge lists. */
export const isIndex = (key: string): boolean => /^(0|[1-9]\d{0,3})$/.test(key);

/** The keys of a dotted name. `split` is slower, which tells in a large post. */
export function splitName(name: string): string[] {
  let count = 1;
  for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) count++;
  // A list that grows takes room for seventeen.
  const keys = new Array<string>(count);
  for (let index = 0, start = 0; index < count; start += keys[index++].length + 1)
    keys[index] = name.slice(start, index + 1 < count ? name.indexOf('.', start) : name.length);
  return keys;
}

/**
 * The keys of a field name: `rows[0][qty]` gives `rows`, `0`, `qty`, and `''`, the form itself, none.
 * A name with a blank key, such as `a..b`, is one key. One with `__proto__` gives `undefined`.
 */
export function toPath(name: string): string[] | undefined {
  if (!/[.[]|^__proto__$/.test(name)) return name ? [name] : [];
  const hasBrackets = name.includes('[');
  const bare = hasBrackets ? name.replace(/(?!^)(\[\])$/, '') : name;
  const path = (hasBrackets ? bare.replace(/\[([^[\]]*)\](?=$|[.[])/g, '.$1') : bare).split('.');
  if (!path.includes('__proto__')) return path.includes('') ? [bare] : path;
}

/** The name that a field parameter stands for: each `*` takes the row of the field that asks. */
export function inSameRow(name: string, asker: string): string {
  if (!name.includes('*')) return name;
  const rows = asker.split('.').filter(isRowKey);
  return name.replace(/\*/g, () => rows.shift() ?? '*');
}

/** The parts of a name before its innermost row's key, that key, and the parts after it. */
export const splitAtRow = (name: string): string[] | undefined =>
  /^(.*\.|)(\d+)(\..*|)$/s.exec(name)?.slice(1);

/** The column that a field is in: its name with `*` for its innermost row. Else the name itself. */
export const columnOf = (name: string): string =>
  splitAtRow(name)?.fill('*', 1, 2).join('') ?? name;

/** A name made readable: `rows.0.unitPrice` gives "Unit price". */
export function readable(name: string): string {
  const words = (name.split('.').findLast((key) => !isRowKey(key)) || name)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[\s_-]+/g, ' ')
    .replace(/\p{Lu}(?=\p{Ll})/gu, (capital) => capital.toLowerCase())
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
