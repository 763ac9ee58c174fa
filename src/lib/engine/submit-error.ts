import type { MessagesByName } from '../rules/validator.js';

/** Thrown from `onSubmit`, it sets `formError` to its message and puts its errors on their fields. */
export class SubmitError extends Error {
  override name = 'SubmitError';
  readonly errors: MessagesByName;
  readonly response: Response | undefined;

  /** With no message, the form words one in its own language. */
  constructor(
    message?: string,
    options: { errors?: MessagesByName; response?: Response; cause?: unknown } = {}
  ) {
    super(message, options);
    this.errors = options.errors ?? {};
    this.response = options.response;
  }
}
