import { format } from '@cfworker/json-schema';
import { own } from '../data/values.js';
import { formats } from '../rules/built-in/formats.js';
import type { Scope, Test } from '../rules/check.js';

/** A rule as a format, which takes only text that the rule leaves as it is. */
function judgeBy(rule: string, ...params: string[]): (text: string) => boolean {
  const test = formats[rule](params, []) as Test;
  return (text) => !!text.trim() && own(test(text, {} as Scope), 'value') === text;
}

/** The formats that our rules cover. The validator's pattern for `url` takes exponential time. */
const OURS = {
  email: judgeBy('email'),
  url: judgeBy('url', 'http', 'https', 'ftp'),
  uuid: judgeBy('uuid'),
  ipv4: judgeBy('ip', '4'),
  ipv6: judgeBy('ip', '6')
};

/** Runs the validator with those formats. Its one table is shared with the app, so it is put back. */
export function withOwnFormats<Result>(validate: () => Result): Result {
  const { email, url, uuid, ipv4, ipv6 } = format;
  Object.assign(format, OURS);
  try {
    return validate();
  } finally {
    Object.assign(format, { email, url, uuid, ipv4, ipv6 });
  }
}
