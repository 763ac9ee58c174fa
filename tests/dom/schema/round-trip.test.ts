import fc from 'fast-check';
import { createForm, inputProps } from 'formwell';
import { fromSchema } from 'formwell/schema';
import { parseForm } from 'formwell/server';
import { expect, test, vi } from 'vitest';
import { place } from '../../support/dom.js';
import { forms, LIBRARIES } from '../../support/schemas.js';

const cases = forms.chain((kind) =>
  fc.record({
    kind: fc.constant({ ...kind, [fc.toStringMethod]: () => kind.ark.expression }),
    value: kind.values,
    locale: fc.constantFrom('en', 'de')
  })
);

function draw(form, controls) {
  const element = place('<form></form>');
  for (const [name, options] of controls) {
    const input = element.appendChild(document.createElement('input'));
    for (const [key, value] of Object.entries(inputProps(form, name, options)))
      if (value !== undefined) input.setAttribute(key, value);
  }
  return element;
}

test.each(Object.keys(LIBRARIES))(
  'a value that %s accepts survives a submit and a post',
  (library) =>
    fc.assert(
      fc.asyncProperty(cases, async ({ kind, value, locale }) => {
        const definition = fromSchema(LIBRARIES[library](kind), { locale });
        const onSubmit = vi.fn();
        const form = createForm({ ...definition, initial: value, onSubmit });
        const element = draw(form, kind.controls('', value));
        const { destroy } = form.form(element);
        try {
          await form.submit();
          expect(form.errors.current).toEqual({});
          expect(onSubmit.mock.lastCall[0]).toStrictEqual(value);
          expect(form.modified.current).toBe(false);
          const posted = await parseForm(new FormData(element), definition);
          expect(posted.issues).toEqual([]);
          expect(posted.values).toStrictEqual(value);
        } finally {
          destroy();
          element.remove();
        }
      }),
      { seed: 15, numRuns: 100 }
    )
);
