// Stand-ins for SvelteKit's `$app/*` modules: just enough for Superforms in SPA mode.

const noop = () => {};

export const page = { status: 200, data: {}, form: null };
export const navigating = { to: null };
export { noop as afterNavigate, noop as beforeNavigate, noop as goto, noop as invalidateAll };
export { noop as applyAction, noop as deserialize };

/** Like Kit's `enhance`, without the request (SPA mode always cancels it). */
export function enhance(formElement, callback) {
  function submit(event) {
    event.preventDefault();
    callback({
      formElement,
      formData: new FormData(formElement),
      action: new URL(formElement.action),
      submitter: event.submitter,
      controller: new AbortController(),
      cancel: noop
    });
  }
  formElement.addEventListener('submit', submit);
  return { destroy: () => formElement.removeEventListener('submit', submit) };
}
