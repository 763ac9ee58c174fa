import { BROWSER } from 'esm-env';
import type { Form } from '../index.js';

// A server draws a page in one pass and cannot look at it. So a summary and a field agree here on
// the id that links them: whichever is drawn first says what it is.
interface Target {
  id: string;
  isDrawn: boolean;
}

const targetsByForm = /* @__PURE__ */ new WeakMap<Form, Map<string, Target>>();

const targetsOf = (form: Form): Map<string, Target> =>
  targetsByForm.get(form) ?? targetsByForm.set(form, new Map()).get(form)!;

/** The id for a summary to link to: that of a field drawn before it, or else the one it suggests. */
export function linkTarget(form: Form, name: string, suggested: string): string {
  if (BROWSER) return suggested;
  const target = targetsOf(form).get(name);
  if (target?.isDrawn) return target.id;
  targetsOf(form).set(name, { id: suggested, isDrawn: false });
  return suggested;
}

/** Tells later summaries the id of a field's control, and returns the id that an earlier one linked to. */
export function controlId(form: Form, name: string, own: string): string | undefined {
  if (BROWSER) return;
  const target = targetsOf(form).get(name);
  if (target?.isDrawn) return;
  targetsOf(form).set(name, { id: target?.id ?? own, isDrawn: true });
  return target?.id;
}
