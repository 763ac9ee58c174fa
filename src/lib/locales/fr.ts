import { toPack, type LocalePack } from './pack.js';

/** French. Model-translated. */
export const fr: LocalePack = /* @__PURE__ */ toPack('fr', {
  required: '{label}\u00a0: ce champ est obligatoire',
  'required-if': '{label}\u00a0: ce champ est obligatoire',
  'required-unless': '{label}\u00a0: ce champ est obligatoire',
  match: '{label}\u00a0: la valeur doit correspondre à {0}',
  different: '{label}\u00a0: la valeur doit être différente de {0}',
  email: '{label}\u00a0: saisissez une adresse e-mail valide',
  url: '{label}\u00a0: saisissez une URL valide, par exemple {example}',
  ip: '{label}\u00a0: saisissez une adresse IP valide',
  'ip-version': '{label}\u00a0: saisissez une adresse IPv{0} valide',
  uuid: '{label}\u00a0: saisissez un UUID valide',
  alpha: '{label}\u00a0: utilisez uniquement des lettres',
  'alpha-ascii': '{label}\u00a0: utilisez uniquement les lettres de A à Z',
  alphanum: '{label}\u00a0: utilisez uniquement des lettres et des chiffres',
  'alphanum-ascii': '{label}\u00a0: utilisez uniquement les lettres de A à Z et des chiffres',
  digits: '{label}\u00a0: utilisez uniquement des chiffres',
  'digits-count': {
    one: '{label}\u00a0: saisissez {0} chiffre',
    other: '{label}\u00a0: saisissez {0} chiffres'
  },
  len: {
    one: '{label}\u00a0: saisissez exactement {0} caractère',
    other: '{label}\u00a0: saisissez exactement {0} caractères'
  },
  'len-items': {
    one: '{label}\u00a0: indiquez exactement {0} élément',
    other: '{label}\u00a0: indiquez exactement {0} éléments'
  },
  minlen: {
    one: '{label}\u00a0: saisissez au moins {0} caractère',
    other: '{label}\u00a0: saisissez au moins {0} caractères'
  },
  'minlen-items': {
    one: '{label}\u00a0: indiquez au moins {0} élément',
    other: '{label}\u00a0: indiquez au moins {0} éléments'
  },
  maxlen: {
    one: '{label}\u00a0: saisissez au plus {0} caractère',
    other: '{label}\u00a0: saisissez au plus {0} caractères'
  },
  'maxlen-items': {
    one: '{label}\u00a0: indiquez au plus {0} élément',
    other: '{label}\u00a0: indiquez au plus {0} éléments'
  },
  number: '{label}\u00a0: saisissez un nombre, par exemple {example}',
  'number-native': '{label}\u00a0: saisissez un nombre',
  'number-ambiguous': '{label}\u00a0: ce nombre est ambigu. Saisissez {thousands} ou {fraction}',
  integer: '{label}\u00a0: saisissez un nombre entier',
  min: '{label}\u00a0: la valeur doit être au moins égale à {0}',
  max: '{label}\u00a0: la valeur ne doit pas dépasser {0}',
  'min-exclusive': '{label}\u00a0: la valeur doit être supérieure à {0}',
  'max-exclusive': '{label}\u00a0: la valeur doit être inférieure à {0}',
  between: '{label}\u00a0: la valeur doit être comprise entre {0} et {1}',
  step: '{label}\u00a0: la valeur doit respecter un pas de {0}',
  date: '{label}\u00a0: saisissez une date valide, par exemple {example}',
  'date-native': '{label}\u00a0: saisissez une date ou une heure valide',
  time: '{label}\u00a0: saisissez une heure, par exemple 17:30',
  month: '{label}\u00a0: saisissez un mois, par exemple 2030-12',
  'ui:today': 'aujourd’hui',
  after: '{label}\u00a0: la valeur doit être postérieure à {0}',
  before: '{label}\u00a0: la valeur doit être antérieure à {0}',
  'min-date': '{label}\u00a0: la valeur ne doit pas être antérieure à {0}',
  'max-date': '{label}\u00a0: la valeur ne doit pas être postérieure à {0}',
  in: '{label}\u00a0: choisissez parmi ces valeurs\u00a0: {list}',
  'yes-no': '{label}\u00a0: répondez par oui ou par non',
  'not-in': '{label}\u00a0: cette valeur n’est pas autorisée',
  pattern: '{label}\u00a0: le format n’est pas correct',
  distinct: '{label}\u00a0: chaque élément ne doit figurer qu’une fois',
  'distinct-row': '{label}\u00a0: la valeur doit être différente sur chaque ligne',
  file: '{label}\u00a0: choisissez un fichier',
  'file-size-mb': '{label}\u00a0: le fichier ne doit pas dépasser {0} Mo',
  accept: '{label}\u00a0: choisissez un fichier de type {list}',
  blank: '{label}\u00a0: ce champ doit rester vide',
  'unknown-field': 'Le formulaire n’a pas de champ nommé {0}',
  invalid: '{label}\u00a0: le contenu n’est pas valide',
  unchecked: '{label}\u00a0: la vérification a échoué. Veuillez réessayer.',
  form: 'Formulaire',
  failed: 'Le formulaire n’a pas pu être envoyé. Veuillez réessayer.',
  'limit-bytes': 'Le formulaire dépasse la limite de {0}',
  'limit-host': 'Le formulaire dépasse la taille acceptée par le serveur',
  'limit-fields': 'Le formulaire dépasse la limite de {0} champs',
  'ui:summary-title': 'Il y a un problème',
  'ui:leave': 'Quitter cette page et perdre vos modifications\u00a0?',
  'ui:too-large': 'Le formulaire est trop volumineux pour être envoyé.',
  'ui:submit': 'Envoyer',
  'ui:add': 'Ajouter à {label}',
  'ui:remove': 'Supprimer {label}',
  'ui:move-up': 'Monter {label}',
  'ui:move-down': 'Descendre {label}',
  'ui:choose': 'Choisissez une option',
  'ui:unchosen': '{label}\u00a0: choisissez une option dans la liste',
  'ui:searching': 'Recherche en cours…',
  'ui:no-results': 'Aucun résultat',
  'ui:search-failed': 'La recherche a échoué',
  'ui:results': 'Résultats\u00a0: {0}',
  'ui:yes': 'Oui',
  'ui:no': 'Non'
});
