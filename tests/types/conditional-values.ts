import { defineForm, type InputOf, type OutputOf } from 'formwell';
import { exact } from './exact.js';

declare const output: <Options>(definition: Options) => OutputOf<Options>;
declare const input: <Options>(definition: Options) => InputOf<Options>;

const visit = defineForm({
  rules: {
    at: 'time',
    month: 'required|month',
    born: 'date|max-date:today-18y|after:today-120y',
    code: 'trim|uppercase',
    low: 'number|gt:0|lt:1',
    high: 'required|number|min:low|between:low,9',
    smokes: 'yes-no',
    drives: 'required|yes-no'
  }
});
exact(output(visit)).is<{
  at: string;
  month: string;
  born: string;
  code: string;
  low: number | null;
  high: number;
  smokes: boolean | null;
  drives: boolean;
}>();
exact(input(visit).smokes).is<boolean | string | null>();

const order = defineForm({
  rules: {
    firm: 'boolean',
    vat: 'only-if:firm|required',
    office: ['only-if:firm'],
    'office.floor': 'required|integer',
    'rows.*.gift': 'boolean',
    'rows.*.note': 'only-if:rows.*.gift'
  }
});
exact(output(order)).is<{
  firm: boolean;
  rows: { gift: boolean; note?: string }[];
  vat?: string;
  office?: { floor: number };
}>();
exact(input(order).vat).is<string>();

const uploads = defineForm({
  rules: {
    pics: 'list|file',
    'pics.*': 'accept:image/*',
    scans: 'list|file',
    'scans.*': (scan: File) => scan.size > 0
  }
});
exact(output(uploads)).is<{ pics: File[]; scans: File[] }>();
exact(input(uploads)).is<{ pics: File[]; scans: File[] }>();

defineForm({
  rules: {
    low: 'number',
    // refused: unknown field: lwo
    high: 'number|gt:lwo',
    // refused: unknown field: frim
    vat: 'only-if:frim',
    // refused: unknown field: today-18
    born: 'max-date:today-18'
  }
});
