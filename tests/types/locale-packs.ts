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

// A pack that was written for the first release has these keys, and no later one.
type FirstKey =
  | `required${'' | '-if' | '-unless'}`
  | `${'len' | 'minlen' | 'maxlen'}${'' | '-items'}`
  | `${'alpha' | 'alphanum'}${'' | '-ascii'}`
  | `${'min' | 'max'}${'' | '-date' | '-exclusive'}`
  | `limit-${'bytes' | 'host' | 'fields'}`
  | ('match' | 'different' | 'email' | 'url' | 'ip' | 'ip-version' | 'uuid' | 'digits')
  | ('digits-count' | 'number' | 'number-native' | 'number-ambiguous' | 'integer' | 'between')
  | ('step' | 'date' | 'date-native' | 'after' | 'before' | 'in' | 'not-in' | 'pattern')
  | ('distinct' | 'distinct-row' | 'file' | 'file-size-mb' | 'accept' | 'invalid' | 'unchecked')
  | ('form' | 'failed' | 'blank' | 'unknown-field')
  | `ui:${'today' | 'summary-title' | 'leave' | 'too-large' | 'submit' | 'add' | 'remove'}`
  | `ui:${'move-up' | 'move-down' | 'choose' | 'unchosen' | 'searching' | 'no-results'}`
  | `ui:${'search-failed' | 'results' | 'yes' | 'no'}`;
declare const firstMessages: Record<FirstKey, string>;
export const ownPack: LocalePack = { tag: 'sv', messages: firstMessages };

// A form takes a locale with only some messages, and English fills the gaps.
createForm({ locale: { tag: 'sv', messages: without('required') } });
