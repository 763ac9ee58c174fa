import { toPack, type LocalePack } from './pack.js';

/** Spanish. Model-translated. */
export const es: LocalePack = /* @__PURE__ */ toPack('es', {
  required: '{label}: este campo es obligatorio',
  'required-if': '{label}: este campo es obligatorio',
  'required-unless': '{label}: este campo es obligatorio',
  match: '{label}: el valor debe coincidir con {0}',
  different: '{label}: el valor debe ser distinto de {0}',
  email: '{label}: introduce una dirección de correo válida',
  url: '{label}: introduce una URL válida, como {example}',
  ip: '{label}: introduce una dirección IP válida',
  'ip-version': '{label}: introduce una dirección IPv{0} válida',
  uuid: '{label}: introduce un UUID válido',
  alpha: '{label}: usa solo letras',
  'alpha-ascii': '{label}: usa solo letras de la A a la Z',
  alphanum: '{label}: usa solo letras y dígitos',
  'alphanum-ascii': '{label}: usa solo letras de la A a la Z y dígitos',
  digits: '{label}: usa solo dígitos',
  'digits-count': { one: '{label}: introduce {0} dígito', other: '{label}: introduce {0} dígitos' },
  len: {
    one: '{label}: escribe exactamente {0} carácter',
    other: '{label}: escribe exactamente {0} caracteres'
  },
  'len-items': {
    one: '{label}: incluye exactamente {0} elemento',
    other: '{label}: incluye exactamente {0} elementos'
  },
  minlen: {
    one: '{label}: escribe al menos {0} carácter',
    other: '{label}: escribe al menos {0} caracteres'
  },
  'minlen-items': {
    one: '{label}: incluye al menos {0} elemento',
    other: '{label}: incluye al menos {0} elementos'
  },
  maxlen: {
    one: '{label}: escribe como máximo {0} carácter',
    other: '{label}: escribe como máximo {0} caracteres'
  },
  'maxlen-items': {
    one: '{label}: incluye como máximo {0} elemento',
    other: '{label}: incluye como máximo {0} elementos'
  },
  number: '{label}: introduce un número, como {example}',
  'number-native': '{label}: introduce un número',
  'number-ambiguous': '{label}: el número es ambiguo. Escribe {thousands} o {fraction}',
  integer: '{label}: introduce un número entero',
  min: '{label}: el valor debe ser como mínimo {0}',
  max: '{label}: el valor debe ser como máximo {0}',
  between: '{label}: el valor debe estar entre {0} y {1}',
  step: '{label}: el valor debe ir en incrementos de {0}',
  date: '{label}: introduce una fecha válida, como {example}',
  'date-native': '{label}: introduce una fecha u hora válida',
  'ui:today': 'hoy',
  after: '{label}: el valor debe ser posterior a {0}',
  before: '{label}: el valor debe ser anterior a {0}',
  'min-date': '{label}: el valor no puede ser anterior a {0}',
  'max-date': '{label}: el valor no puede ser posterior a {0}',
  in: '{label}: elige uno de estos valores: {list}',
  'not-in': '{label}: este valor no está permitido',
  pattern: '{label}: el formato no es correcto',
  distinct: '{label}: no repitas ningún elemento',
  'distinct-row': '{label}: el valor debe ser distinto en cada fila',
  file: '{label}: elige un archivo',
  'file-size-mb': '{label}: el archivo no puede superar {0} MB',
  accept: '{label}: elige un archivo de tipo {list}',
  invalid: '{label}: el contenido no es válido',
  unchecked: '{label}: no se pudo hacer la comprobación. Inténtalo de nuevo.',
  form: 'Formulario',
  failed: 'No se pudo enviar el formulario. Inténtalo de nuevo.',
  'ui:summary-title': 'Hay un problema',
  'ui:leave': '¿Quieres salir de esta página y perder los cambios?',
  'ui:submit': 'Enviar',
  'ui:add': 'Añadir a {label}',
  'ui:remove': 'Quitar {label}',
  'ui:move-up': 'Subir {label}',
  'ui:move-down': 'Bajar {label}',
  'ui:choose': 'Elige una opción',
  'ui:searching': 'Buscando…',
  'ui:no-results': 'Sin resultados',
  'ui:search-failed': 'No se pudo hacer la búsqueda',
  'ui:results': 'Resultados: {0}',
  'ui:yes': 'Sí',
  'ui:no': 'No'
});
