import { toPack, type LocalePack } from './pack.js';

/** Polish. Model-translated. */
export const pl: LocalePack = /* @__PURE__ */ toPack('pl', {
  required: '{label}: to pole jest wymagane',
  'required-if': '{label}: to pole jest wymagane',
  'required-unless': '{label}: to pole jest wymagane',
  match: '{label}: wartość musi być taka sama jak w polu {0}',
  different: '{label}: wartość musi być inna niż w polu {0}',
  email: '{label}: wpisz poprawny adres e-mail',
  url: '{label}: wpisz poprawny adres URL, na przykład {example}',
  ip: '{label}: wpisz poprawny adres IP',
  'ip-version': '{label}: wpisz poprawny adres IPv{0}',
  uuid: '{label}: wpisz poprawny identyfikator UUID',
  alpha: '{label}: użyj tylko liter',
  'alpha-ascii': '{label}: użyj tylko liter od A do Z',
  alphanum: '{label}: użyj tylko liter i cyfr',
  'alphanum-ascii': '{label}: użyj tylko liter od A do Z i cyfr',
  digits: '{label}: użyj tylko cyfr',
  'digits-count': {
    one: '{label}: wpisz {0} cyfrę',
    few: '{label}: wpisz {0} cyfry',
    other: '{label}: wpisz {0} cyfr'
  },
  len: {
    one: '{label}: wpisz dokładnie {0} znak',
    few: '{label}: wpisz dokładnie {0} znaki',
    other: '{label}: wpisz dokładnie {0} znaków'
  },
  'len-items': {
    one: '{label}: podaj dokładnie {0} element',
    few: '{label}: podaj dokładnie {0} elementy',
    other: '{label}: podaj dokładnie {0} elementów'
  },
  minlen: {
    one: '{label}: wpisz co najmniej {0} znak',
    few: '{label}: wpisz co najmniej {0} znaki',
    other: '{label}: wpisz co najmniej {0} znaków'
  },
  'minlen-items': {
    one: '{label}: podaj co najmniej {0} element',
    few: '{label}: podaj co najmniej {0} elementy',
    other: '{label}: podaj co najmniej {0} elementów'
  },
  maxlen: {
    one: '{label}: wpisz najwyżej {0} znak',
    few: '{label}: wpisz najwyżej {0} znaki',
    other: '{label}: wpisz najwyżej {0} znaków'
  },
  'maxlen-items': {
    one: '{label}: podaj najwyżej {0} element',
    few: '{label}: podaj najwyżej {0} elementy',
    other: '{label}: podaj najwyżej {0} elementów'
  },
  number: '{label}: wpisz liczbę, na przykład {example}',
  'number-native': '{label}: wpisz liczbę',
  'number-ambiguous': '{label}: liczba jest niejednoznaczna. Wpisz {thousands} lub {fraction}',
  integer: '{label}: wpisz liczbę całkowitą',
  min: '{label}: wartość musi wynosić co najmniej {0}',
  max: '{label}: wartość może wynosić najwyżej {0}',
  between: '{label}: wartość musi wynosić od {0} do {1}',
  step: '{label}: wartość musi zmieniać się co {0}',
  date: '{label}: wpisz poprawną datę, na przykład {example}',
  'date-native': '{label}: wpisz poprawną datę lub godzinę',
  'ui:today': 'dzisiaj',
  after: '{label}: wartość musi być późniejsza niż {0}',
  before: '{label}: wartość musi być wcześniejsza niż {0}',
  'min-date': '{label}: wartość nie może być wcześniejsza niż {0}',
  'max-date': '{label}: wartość nie może być późniejsza niż {0}',
  in: '{label}: wybierz jedną z wartości: {list}',
  'not-in': '{label}: ta wartość jest niedozwolona',
  pattern: '{label}: format jest niepoprawny',
  distinct: '{label}: elementy nie mogą się powtarzać',
  'distinct-row': '{label}: wartość musi być inna w każdym wierszu',
  file: '{label}: wybierz plik',
  'file-size-mb': '{label}: plik może mieć najwyżej {0} MB',
  accept: '{label}: wybierz plik typu {list}',
  invalid: '{label}: dane są niepoprawne',
  unchecked: '{label}: nie udało się sprawdzić danych. Spróbuj ponownie.',
  form: 'Formularz',
  failed: 'Nie udało się wysłać formularza. Spróbuj ponownie.',
  'ui:summary-title': 'Wystąpił problem',
  'ui:leave': 'Opuścić tę stronę i utracić zmiany?',
  'ui:submit': 'Wyślij',
  'ui:add': 'Dodaj do: {label}',
  'ui:remove': 'Usuń: {label}',
  'ui:move-up': 'Przenieś w górę: {label}',
  'ui:move-down': 'Przenieś w dół: {label}',
  'ui:choose': 'Wybierz',
  'ui:searching': 'Wyszukiwanie…',
  'ui:no-results': 'Brak wyników',
  'ui:search-failed': 'Wyszukiwanie nie powiodło się',
  'ui:results': 'Wyniki: {0}',
  'ui:yes': 'Tak',
  'ui:no': 'Nie'
});
