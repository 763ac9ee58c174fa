import type { Failure } from '../rules/check.js';

/** The status and the English message of each reason for not reading a post. */
const REASONS = {
  'limit-bytes': [413, 'The form is larger than the limit of {0}'],
  'limit-fields': [413, 'The form has more than the limit of {0} fields, counting gaps in lists'],
  'limit-depth': [413, 'The form is nested deeper than the limit of {0} levels'],
  'limit-name': [413, 'A field name is longer than the limit of {0} characters'],
  'limit-headers': [413, 'A part of the form has headers longer than the limit of {0} bytes'],
  'limit-reads': [413, 'A field is too large to be compared with so many others'],
  'limit-host': [413, 'The form is larger than the server accepts'],
  'content-type': [
    415,
    'The content type "{0}" cannot be read: send application/x-www-form-urlencoded, multipart/form-data or application/json'
  ],
  'content-mismatch': [
    415,
    'The form was sent with the content type "application/x-www-form-urlencoded", but it is {0}'
  ],
  'content-encoding': [
    415,
    'The content encoding "{0}" cannot be read: send the form uncompressed'
  ],
  charset: [415, 'The character set "{0}" cannot be read: send UTF-8'],
  'bad-text': [400, 'The form holds text that is not valid {0}'],
  'bad-json': [400, 'The form is not valid JSON'],
  'bad-multipart': [400, 'The form is not valid multipart/form-data'],
  'bad-source': [400, 'The form must be an object of fields'],
  'bad-name': [400, 'The name "{0}" is used both for a value and for a group of fields'],
  'bad-spelling': [
    400,
    'The field "{0}" was sent under a name that cannot be read: write names as rows[0][qty] or rows.0.qty'
  ],
  'body-used': [400, 'The request body was already read: pass on the data that was read from it'],
  'body-aborted': [400, 'The form did not arrive in full']
} as const;

/** A number of bytes with its unit, as the locale writes it. */
function writeSize(bytes: number, locale = 'en'): string {
  const power = Number(bytes >= 1024) + Number(bytes >= 1024 ** 2);
  const unit = ['byte', 'kilobyte', 'megabyte'][power];
  const unitDisplay = power ? 'short' : 'long';
  return (bytes / 1024 ** power).toLocaleString([locale, 'en'], {
    style: 'unit',
    unit,
    unitDisplay
  });
}

/** Why a post is not read at all. The `messages` option can reword it, as it can a rule. */
export class Refusal extends Error {
  readonly status: 400 | 413 | 415;
  readonly #rule: keyof typeof REASONS;
  readonly #detail: string | number;

  constructor(rule: keyof typeof REASONS, detail: string | number = '') {
    super(rule);
    this.status = REASONS[rule][0];
    this.#rule = rule;
    this.#detail = detail;
  }

  /** The refusal as a failure of the whole form, for a reader of that locale. */
  toFailure(locale: string | undefined): Failure {
    const rule = this.#rule;
    const detail = rule === 'limit-bytes' ? writeSize(+this.#detail, locale) : `${this.#detail}`;
    // The detail may be a header, of any length.
    return { rule, params: [detail.slice(0, 100)], english: REASONS[rule][1] };
  }
}
