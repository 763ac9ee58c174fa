import { expect, test } from 'vitest';
import { mount, type } from '../../support/dom.js';
import { verdict } from '../../support/rules.js';
import cases from './typed-input.json';

test.each(cases)(
  '$rules gives $input the same verdict in a control and on the server',
  async ({ rules, input, locale, with: others, value, fails }) => {
    const expected = fails ? { fails } : { value };
    const form = mount('<textarea name="field"></textarea>', {
      rules: { field: rules },
      initial: others,
      locale
    });
    type('field', input);
    const sent = await form.send();
    expect(sent ? { value: sent.field } : { fails: form.validity.current.field.rule }).toEqual(
      expected
    );
    expect(await verdict(rules, input, { others, locale })).toEqual(expected);
  }
);
