import { toPack, type LocalePack } from './pack.js';

/** Portuguese, as written in Brazil. Model-translated. */
export const pt: LocalePack = /* @__PURE__ */ toPack('pt', {
  required: '{label}: este campo é obrigatório',
  'required-if': '{label}: este campo é obrigatório',
  'required-unless': '{label}: este campo é obrigatório',
  match: '{label}: o valor deve ser igual a {0}',
  different: '{label}: o valor deve ser diferente de {0}',
  email: '{label}: informe um endereço de e-mail válido',
  url: '{label}: informe um URL válido, como {example}',
  ip: '{label}: informe um endereço IP válido',
  'ip-version': '{label}: informe um endereço IPv{0} válido',
  uuid: '{label}: informe um UUID válido',
  alpha: '{label}: use apenas letras',
  'alpha-ascii': '{label}: use apenas letras de A a Z',
  alphanum: '{label}: use apenas letras e dígitos',
  'alphanum-ascii': '{label}: use apenas letras de A a Z e dígitos',
  digits: '{label}: use apenas dígitos',
  'digits-count': { one: '{label}: informe {0} dígito', other: '{label}: informe {0} dígitos' },
  len: {
    one: '{label}: use exatamente {0} caractere',
    other: '{label}: use exatamente {0} caracteres'
  },
  'len-items': {
    one: '{label}: inclua exatamente {0} item',
    other: '{label}: inclua exatamente {0} itens'
  },
  minlen: {
    one: '{label}: use pelo menos {0} caractere',
    other: '{label}: use pelo menos {0} caracteres'
  },
  'minlen-items': {
    one: '{label}: inclua pelo menos {0} item',
    other: '{label}: inclua pelo menos {0} itens'
  },
  maxlen: {
    one: '{label}: use no máximo {0} caractere',
    other: '{label}: use no máximo {0} caracteres'
  },
  'maxlen-items': {
    one: '{label}: inclua no máximo {0} item',
    other: '{label}: inclua no máximo {0} itens'
  },
  number: '{label}: informe um número, como {example}',
  'number-native': '{label}: informe um número',
  'number-ambiguous': '{label}: o número é ambíguo. Digite {thousands} ou {fraction}',
  integer: '{label}: informe um número inteiro',
  min: '{label}: o valor deve ser no mínimo {0}',
  max: '{label}: o valor deve ser no máximo {0}',
  between: '{label}: o valor deve estar entre {0} e {1}',
  step: '{label}: o valor deve variar em intervalos de {0}',
  date: '{label}: informe uma data válida, como {example}',
  'date-native': '{label}: informe uma data ou hora válida',
  'ui:today': 'hoje',
  after: '{label}: o valor deve ser posterior a {0}',
  before: '{label}: o valor deve ser anterior a {0}',
  'min-date': '{label}: o valor não pode ser anterior a {0}',
  'max-date': '{label}: o valor não pode ser posterior a {0}',
  in: '{label}: escolha um destes valores: {list}',
  'not-in': '{label}: este valor não é permitido',
  pattern: '{label}: o formato não está correto',
  distinct: '{label}: não repita nenhum item',
  'distinct-row': '{label}: o valor deve ser diferente em cada linha',
  file: '{label}: escolha um arquivo',
  'file-size-mb': '{label}: o arquivo deve ter no máximo {0} MB',
  accept: '{label}: escolha um arquivo do tipo {list}',
  invalid: '{label}: o conteúdo não é válido',
  unchecked: '{label}: não foi possível fazer a verificação. Tente novamente.',
  form: 'Formulário',
  failed: 'Não foi possível enviar o formulário. Tente novamente.',
  'ui:summary-title': 'Há um problema',
  'ui:leave': 'Sair desta página e perder as alterações?',
  'ui:submit': 'Enviar',
  'ui:add': 'Adicionar a {label}',
  'ui:remove': 'Remover {label}',
  'ui:move-up': 'Mover {label} para cima',
  'ui:move-down': 'Mover {label} para baixo',
  'ui:choose': 'Escolha uma opção',
  'ui:searching': 'Pesquisando…',
  'ui:no-results': 'Nenhum resultado',
  'ui:search-failed': 'A pesquisa falhou',
  'ui:results': 'Resultados: {0}',
  'ui:yes': 'Sim',
  'ui:no': 'Não'
});
