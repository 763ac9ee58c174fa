import { settingOf } from '../../platform/setting.js';
import type { Form } from '../api.js';
import type { PluginHooks } from '../options.js';

const ADVICE =
  'Call a remote command from onSubmit, with the definition as its schema. Or keep the remote form, ' +
  'leave out onSubmit, rules and validate, and give each control its data-rules.';

/** Hooks that say why a SvelteKit remote form would never be sent. For development only. */
export function remoteFormAdvice(form: Form): PluginHooks {
  const { rules, onSubmit } = form.options;
  let mayWarn = false;

  function warn(reason: string): void {
    if (mayWarn) console.warn(`Formwell: this remote form cannot submit, ${reason}. ${ADVICE}`);
    mayWarn = false;
  }

  function checkNames(names: string[]): void {
    const unseen = names.find((name) => !name.includes('*') && !form.field(name).elements.length);
    if (unseen) warn(`since SvelteKit names its controls in its own way, and none is "${unseen}"`);
  }

  return {
    attach(element) {
      mayWarn = /[?&]\/remote=/.test(settingOf('action', element));
      if (onSubmit) warn('since onSubmit takes its place');
      if (mayWarn) checkNames(Object.keys(rules ?? {}));
    },
    // A schema's names show only when it fails.
    onInvalid: (errors) => mayWarn && checkNames(Object.keys(errors))
  };
}
