import { native } from './native.js';

/** A form's `action`, `method`, `enctype` or `target` as it is written, or a button's override of it. */
export const settingOf = (
  name: string,
  form: Element | undefined,
  submitter?: Element | null
): string =>
  submitter?.getAttribute(`form${name}`) ?? (form && native(form).getAttribute(name)) ?? '';
