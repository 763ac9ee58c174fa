import { afterNavigate, goto } from '$app/navigation';
import { navigating, page } from '$app/state';
import { VERSION } from '@sveltejs/kit';
import { BROWSER } from 'esm-env';
import { untrack } from 'svelte';
import { patternOf } from '../data/nesting.js';
import { mergeNamed } from '../data/values.js';
import type { Field, Plugin } from '../index.js';
import { settingOf } from '../platform/setting.js';
import { TypedEarly } from '../plugins/typed-early.js';
import {
  fieldNameOf,
  parametersIn,
  QueryFields,
  queryOf,
  toParameters,
  type Parameters
} from './query-fields.js';

/** The options of `searchParams`. */
export interface SearchParamsOptions {
  /** How many milliseconds a pause in editing must last. 300 by default. */
  delay?: number;
}

/** Keeps the focus and the scroll position. SvelteKit 3 refuses the names that 2 has for that. */
const inPlace = (): object =>
  parseInt(VERSION) < 3 ? { keepFocus: true, noScroll: true } : { reset: false };

const spell = (parameters: Parameters): string => JSON.stringify([...parameters].sort());

/** A plugin that keeps a form's values in the URL's query, as a filter needs. */
export function searchParams({ delay = 300 }: SearchParamsOptions = {}): Plugin {
  if (!Number.isFinite(delay) || delay < 0)
    throw new RangeError(
      `Formwell: searchParams' delay is a number of milliseconds, not "${delay}".`
    );

  return (form) => {
    const { rules, initial } = form.options;
    const fields = new QueryFields(form);
    const early = new TypedEarly();
    /** What the markup gave the controls that `initial` does not name. */
    const inMarkup: Parameters = new Map();
    /** Each field and value that a URL has ever given, which a reset must not bring back. */
    const fromUrls = new Set<string>();
    /** The form's part of the URL, when it last read or wrote it. */
    let known = '';
    let element: HTMLElement | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const inUrl = (url: URL = page.url): Parameters => fields.pick(parametersIn(url));
    const inForm = (): Parameters => fields.pick(toParameters(form.values.current));
    const inInitial = (): Parameters =>
      toParameters(mergeNamed({}, typeof initial === 'function' ? initial() : initial));
    const defaults = (): Parameters => fields.pick(new Map([...inMarkup, ...inInitial()]));

    function show(parameters: Parameters): void {
      // Anyone can write a link.
      form.setValues(fields.toValues(parameters), { edit: false, untrusted: true });
    }

    function read(): void {
      const given = inUrl();
      for (const entry of given) fromUrls.add(`${entry}`);
      known = spell(given);
      const blanks = [...inForm().keys()]
        // A list of rows is replaced as a whole.
        .map((name): [string, string[]] => [name.replace(/\.\d+\..*/, ''), []])
        .filter(([name]) => ![...given.keys()].some((other) => other.startsWith(`${name}.`)));
      show(new Map([...blanks, ...defaults(), ...given]));
    }

    async function write(): Promise<void> {
      stop();
      // After `replaceState`, only `location` has the other parameters as they are.
      const url = new URL(location.href);
      for (const key of new Set(url.searchParams.keys()))
        if (fields.has(fieldNameOf(key))) url.searchParams.delete(key);
      const fallbacks = typeof initial === 'function' ? inMarkup : defaults();
      for (const [name, texts] of inForm()) {
        for (const text of texts) url.searchParams.append(name, text);
        // Left out, it would come back as its default.
        if (!texts.length && fallbacks.get(name)?.length) url.searchParams.append(name, '');
      }
      known = spell(inUrl(url));
      const latest = navigating.to?.url ?? new URL(location.href);
      if (known !== spell(inUrl(latest))) await goto(url, inPlace());
    }

    /** A bad value from a link would otherwise keep every edit out of the URL, and not say why. */
    function showFaults(): void {
      const faulty = [...inUrl().keys()].filter((name) => form.field(name).validity.rule);
      if (faulty.length) void form.validate(faulty);
    }

    function stop(): void {
      clearTimeout(timer);
    }

    function writeSoon(): void {
      stop();
      timer = setTimeout(() => {
        // Writing now would call off a navigation that the person has begun.
        const isLeaving = navigating.type && navigating.type !== 'goto';
        const isElsewhere = navigating.to && navigating.to.url.pathname !== page.url.pathname;
        if (isLeaving || isElsewhere || form.validating.current) writeSoon();
        else if (form.valid.current) void write();
      }, delay);
    }

    /** Takes in a control that neither `rules` nor `initial` names, or that comes late. */
    function onField(field: Field): void {
      early.notice(field);
      const name = fieldNameOf(field.name);
      if (inMarkup.has(name) || !field.elements.length) return;
      const isNew = fields.add(field.name);
      const given = inUrl().get(name);
      // In server rendering, the URL's value has taken the place of the markup's own.
      const isOwn = !given && !early.names.has(field.name) && patternOf(field.name) === name;
      inMarkup.set(name, (isOwn && toParameters(field.value).get('')) || []);
      if (!isNew || !given) return;
      known = spell(inUrl());
      fromUrls.add(`${[name, given]}`);
      if (!early.names.has(field.name)) show(new Map([[name, given]]));
    }

    untrack(() => {
      for (const name of [...Object.keys(rules ?? {}), ...inInitial().keys()]) fields.add(name);
      // The server cannot see the markup, which may be all that names the fields.
      if (!BROWSER && fields.isEmpty) for (const name of queryOf(page.url).keys()) fields.add(name);
      read();
    });

    afterNavigate(({ type }) => {
      // A navigation that the form began must not undo what was typed since.
      if (type !== 'popstate' && spell(inUrl()) === known) return;
      stop();
      read();
      showFaults();
    });

    return {
      onField,
      onChange: writeSoon,
      onSubmit: write,
      onReset() {
        const fallbacks = defaults();
        const stale = [...inForm()].filter((entry) => fromUrls.has(`${entry}`));
        show(new Map(stale.map(([name]) => [name, fallbacks.get(name) ?? []])));
        writeSoon();
      },
      accepts: (submitter) =>
        /^(get)?$/i.test(settingOf('method', element, submitter)) &&
        !settingOf('target', element, submitter) &&
        new URL(settingOf('action', element, submitter), page.url).pathname === page.url.pathname,
      attach(attached) {
        element = attached;
        if (early.names.size > early.refilled.size) writeSoon();
        else showFaults();
        early.stopLooking();
        early.forget();
        return () => {
          element = undefined;
          stop();
        };
      }
    };
  };
}
