import { toPack, type LocalePack } from './pack.js';

/** Italian. Model-translated. */
export const it: LocalePack = /* @__PURE__ */ toPack('it', {
  required: '{label}: questo campo è obbligatorio',
  'required-if': '{label}: questo campo è obbligatorio',
  'required-unless': '{label}: questo campo è obbligatorio',
  match: '{label}: il valore deve coincidere con {0}',
  different: '{label}: il valore deve essere diverso da {0}',
  email: '{label}: inserisci un indirizzo email valido',
  url: '{label}: inserisci un URL valido, ad esempio {example}',
  ip: '{label}: inserisci un indirizzo IP valido',
  'ip-version': '{label}: inserisci un indirizzo IPv{0} valido',
  uuid: '{label}: inserisci un UUID valido',
  alpha: '{label}: usa solo lettere',
  'alpha-ascii': '{label}: usa solo lettere dalla A alla Z',
  alphanum: '{label}: usa solo lettere e cifre',
  'alphanum-ascii': '{label}: usa solo lettere dalla A alla Z e cifre',
  digits: '{label}: usa solo cifre',
  'digits-count': { one: '{label}: inserisci {0} cifra', other: '{label}: inserisci {0} cifre' },
  len: {
    one: '{label}: inserisci esattamente {0} carattere',
    other: '{label}: inserisci esattamente {0} caratteri'
  },
  'len-items': {
    one: '{label}: indica esattamente {0} elemento',
    other: '{label}: indica esattamente {0} elementi'
  },
  minlen: {
    one: '{label}: inserisci almeno {0} carattere',
    other: '{label}: inserisci almeno {0} caratteri'
  },
  'minlen-items': {
    one: '{label}: indica almeno {0} elemento',
    other: '{label}: indica almeno {0} elementi'
  },
  maxlen: {
    one: '{label}: inserisci al massimo {0} carattere',
    other: '{label}: inserisci al massimo {0} caratteri'
  },
  'maxlen-items': {
    one: '{label}: indica al massimo {0} elemento',
    other: '{label}: indica al massimo {0} elementi'
  },
  number: '{label}: inserisci un numero, ad esempio {example}',
  'number-native': '{label}: inserisci un numero',
  'number-ambiguous': '{label}: il numero è ambiguo. Scrivi {thousands} oppure {fraction}',
  integer: '{label}: inserisci un numero intero',
  min: '{label}: il valore deve essere almeno {0}',
  max: '{label}: il valore deve essere al massimo {0}',
  between: '{label}: il valore deve essere compreso tra {0} e {1}',
  step: '{label}: il valore deve variare a intervalli di {0}',
  date: '{label}: inserisci una data valida, ad esempio {example}',
  'date-native': '{label}: inserisci una data o un’ora valida',
  'ui:today': 'oggi',
  after: '{label}: il valore deve essere successivo a {0}',
  before: '{label}: il valore deve essere precedente a {0}',
  'min-date': '{label}: il valore non può essere precedente a {0}',
  'max-date': '{label}: il valore non può essere successivo a {0}',
  in: '{label}: scegli uno di questi valori: {list}',
  'not-in': '{label}: questo valore non è consentito',
  pattern: '{label}: il formato non è corretto',
  distinct: '{label}: non ripetere lo stesso elemento',
  'distinct-row': '{label}: il valore deve essere diverso in ogni riga',
  file: '{label}: scegli un file',
  'file-size-mb': '{label}: il file non può superare {0} MB',
  accept: '{label}: scegli un file di tipo {list}',
  invalid: '{label}: il contenuto non è valido',
  unchecked: '{label}: la verifica non è riuscita. Riprova.',
  form: 'Modulo',
  failed: 'Non è stato possibile inviare il modulo. Riprova.',
  'ui:summary-title': 'C’è un problema',
  'ui:leave': 'Vuoi lasciare questa pagina e perdere le modifiche?',
  'ui:submit': 'Invia',
  'ui:add': 'Aggiungi a {label}',
  'ui:remove': 'Rimuovi {label}',
  'ui:move-up': 'Sposta {label} in alto',
  'ui:move-down': 'Sposta {label} in basso',
  'ui:choose': 'Scegli un’opzione',
  'ui:searching': 'Ricerca in corso…',
  'ui:no-results': 'Nessun risultato',
  'ui:search-failed': 'La ricerca non è riuscita',
  'ui:results': 'Risultati: {0}',
  'ui:yes': 'Sì',
  'ui:no': 'No'
});
