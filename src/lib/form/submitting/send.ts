import type { Values } from '../../data/values.js';
import { formDataOf } from '../../dom/form-element/form-data.js';
import type { Progress } from '../api.js';
import type { PluginHooks, SubmitContext } from '../options.js';
import type { RunningSubmit, Submission } from './submission.js';

function submitContext(submission: Submission, running: RunningSubmit): SubmitContext {
  const { controller, functions } = submission;
  const { engine, options, page } = controller;
  const {
    submitter,
    abort: { signal }
  } = running;
  const element = page?.root as HTMLElement;
  let data: FormData | undefined;
  const onProgress = (progress: Progress): void =>
    engine.batch(() => (running.progress = progress));
  return {
    ...functions,
    // An answer that comes after `cancel()` is ignored.
    setErrors: (some) => void (signal.aborted || functions.setErrors(some)),
    setValues: (some, how) => void (signal.aborted || functions.setValues(some, how)),
    element,
    submitter,
    signal,
    changed: [...engine.dirty.keys()],
    meta: options.meta ?? {},
    get onProgress() {
      return submission.showsProgress ? onProgress : undefined;
    },
    get formData() {
      return (data ??= formDataOf(engine.root, element, submitter));
    }
  };
}

/** Gives the checked values to an `onSubmit`, and returns its result. */
export function send(
  submission: Submission,
  running: RunningSubmit,
  sender: PluginHooks,
  values: Values
): unknown {
  const context = submitContext(submission, running);
  submission.controller.emit((hooks) => hooks.onSend?.(running.submitter, false, context.signal));
  const result = sender.onSubmit!(values, context);
  // Asked for later, the data must not hold what was typed meanwhile, unchecked. A function of the
  // values alone cannot ask.
  if (sender.onSubmit!.length !== 1) void context.formData;
  return result;
}
