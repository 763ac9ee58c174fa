import { createForm } from 'formwell';
import { de, type LocalePack } from 'formwell/locales';

declare const without: <Key extends string>(key: Key) => Omit<LocalePack['messages'], Key>;

export const swiss: LocalePack = { ...de, tag: 'de-CH' };
// refused: 'required' is missing
export const lacksMessage: LocalePack = { tag: 'sv', messages: without('required') };
// refused: minlen-items
export const lacksVariant: LocalePack = { tag: 'sv', messages: without('minlen-items') };
// refused: ui:submit
export const lacksWord: LocalePack = { tag: 'sv', messages: without('ui:submit') };

// A form takes a locale with only some messages, and English fills the gaps.
createForm({ locale: { tag: 'sv', messages: without('required') } });
