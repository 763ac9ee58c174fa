/** A rule as a rule string spells it. */
export interface ParsedRule {
  rule: string;
  /** `undefined` stands for a parameter that is missing, or whose quotes do not close. */
  params: (string | undefined)[];
}

const QUOTED = /\s*(["'])((?:\\.|(?!\1)[^\\])*)\1\s*(?=[,|]|$)/sy;
// A slash does not end an expression inside a character class.
const EXPRESSION = /\s*(\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/[a-z]*)\s*(?=[,|]|$)/sy;

/** Splits a rule string into its rules and their parameters. */
export function parseRules(source: string): ParsedRule[] {
  const rules: ParsedRule[] = [];
  let position = 0;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = position;
    const match = token.exec(source);
    if (match) position = token.lastIndex;
    return match;
  }

  function takeParam(rule: string): string | undefined {
    const quoted = take(QUOTED);
    if (quoted) return quoted[2].replace(/\\(["'\\])/g, '$1');
    // `in:/home,/about` lists two paths.
    const expression = !/^(not-)?in$/.test(rule) && take(EXPRESSION);
    if (expression) return expression[1];
    const bare = take(/[^,|]*/y)![0].trim();
    return /^[^"']/.test(bare) ? bare : undefined;
  }

  do {
    const rule = take(/[^:|]*/y)![0].trim();
    const params: ParsedRule['params'] = [];
    while (take(/[:,]/y)) params.push(takeParam(rule));
    if (rule || params.length) rules.push({ rule, params });
  } while (take(/\|/y));
  return rules;
}
