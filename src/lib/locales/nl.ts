import { toPack, type LocalePack } from './pack.js';

/** Dutch. Model-translated. */
export const nl: LocalePack = /* @__PURE__ */ toPack('nl', {
  required: '{label} is verplicht',
  'required-if': '{label} is verplicht',
  'required-unless': '{label} is verplicht',
  match: '{label} moet gelijk zijn aan {0}',
  different: '{label} moet anders zijn dan {0}',
  email: '{label} moet een geldig e-mailadres zijn',
  url: '{label} moet een geldige URL zijn, zoals {example}',
  ip: '{label} moet een geldig IP-adres zijn',
  'ip-version': '{label} moet een geldig IPv{0}-adres zijn',
  uuid: '{label} moet een geldige UUID zijn',
  alpha: '{label} mag alleen letters bevatten',
  'alpha-ascii': '{label} mag alleen de letters A tot en met Z bevatten',
  alphanum: '{label} mag alleen letters en cijfers bevatten',
  'alphanum-ascii': '{label} mag alleen de letters A tot en met Z en cijfers bevatten',
  digits: '{label} mag alleen cijfers bevatten',
  'digits-count': {
    one: '{label} moet uit {0} cijfer bestaan',
    other: '{label} moet uit {0} cijfers bestaan'
  },
  len: {
    one: '{label} moet precies {0} teken bevatten',
    other: '{label} moet precies {0} tekens bevatten'
  },
  'len-items': {
    one: '{label} moet precies {0} item bevatten',
    other: '{label} moet precies {0} items bevatten'
  },
  minlen: {
    one: '{label} moet minstens {0} teken bevatten',
    other: '{label} moet minstens {0} tekens bevatten'
  },
  'minlen-items': {
    one: '{label} moet minstens {0} item bevatten',
    other: '{label} moet minstens {0} items bevatten'
  },
  maxlen: {
    one: '{label} mag hoogstens {0} teken bevatten',
    other: '{label} mag hoogstens {0} tekens bevatten'
  },
  'maxlen-items': {
    one: '{label} mag hoogstens {0} item bevatten',
    other: '{label} mag hoogstens {0} items bevatten'
  },
  number: '{label} moet een getal zijn, zoals {example}',
  'number-native': '{label} moet een getal zijn',
  'number-ambiguous': '{label} is op twee manieren te lezen. Typ {thousands} of {fraction}',
  integer: '{label} moet een geheel getal zijn',
  min: '{label} moet minstens {0} zijn',
  max: '{label} mag hoogstens {0} zijn',
  'min-exclusive': '{label} moet groter zijn dan {0}',
  'max-exclusive': '{label} moet kleiner zijn dan {0}',
  between: '{label} moet tussen {0} en {1} liggen',
  step: '{label} moet in stappen van {0} worden opgegeven',
  date: '{label} moet een geldige datum zijn, zoals {example}',
  'date-native': '{label} moet een geldige datum of tijd zijn',
  time: '{label} moet een tijd zijn, zoals 17:30',
  month: '{label} moet een maand zijn, zoals 2030-12',
  'ui:today': 'vandaag',
  after: '{label} moet na {0} liggen',
  before: '{label} moet voor {0} liggen',
  'min-date': '{label} mag niet voor {0} liggen',
  'max-date': '{label} mag niet na {0} liggen',
  in: '{label} moet een van deze waarden zijn: {list}',
  'yes-no': '{label} moet ja of nee zijn',
  'not-in': '{label} mag deze waarde niet hebben',
  pattern: '{label} heeft niet de juiste notatie',
  distinct: '{label} mag geen dubbele items bevatten',
  'distinct-row': '{label} moet in elke rij anders zijn',
  file: '{label} moet een bestand zijn',
  'file-size-mb': '{label} mag hoogstens {0} MB groot zijn',
  accept: '{label} moet een bestand van het type {list} zijn',
  blank: '{label} moet leeg blijven',
  'unknown-field': 'Het formulier heeft geen veld met de naam {0}',
  invalid: '{label} is ongeldig',
  unchecked: '{label} kon niet worden gecontroleerd. Probeer het opnieuw.',
  form: 'Het formulier',
  failed: 'Het formulier kon niet worden verzonden. Probeer het opnieuw.',
  'limit-bytes': 'Het formulier is groter dan de limiet van {0}',
  'limit-host': 'Het formulier is groter dan de server accepteert',
  'limit-fields': 'Het formulier heeft meer dan de limiet van {0} velden',
  'ui:summary-title': 'Er is een probleem',
  'ui:leave': 'Deze pagina verlaten zonder de wijzigingen te bewaren?',
  'ui:too-large': 'Het formulier is te groot om te verzenden.',
  'ui:submit': 'Verzenden',
  'ui:add': 'Toevoegen aan {label}',
  'ui:remove': '{label} verwijderen',
  'ui:move-up': '{label} omhoog verplaatsen',
  'ui:move-down': '{label} omlaag verplaatsen',
  'ui:choose': 'Maak een keuze',
  'ui:unchosen': 'Kies {label} uit de lijst',
  'ui:searching': 'Bezig met zoeken…',
  'ui:no-results': 'Geen resultaten',
  'ui:search-failed': 'Zoeken is mislukt',
  'ui:results': 'Resultaten: {0}',
  'ui:yes': 'Ja',
  'ui:no': 'Nee'
});
