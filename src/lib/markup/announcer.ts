import type { Field, Form, Issue } from '../index.js';
import { announce } from '../platform/announce.js';
import { noteDescription } from '../platform/described.js';
import { hasFocus } from '../platform/focus.js';
import { native } from '../platform/native.js';
import { Attempts, type Focus } from './attempts.js';

/** How long typing must stop for, in milliseconds, before a reworded message is read out. */
const PAUSE = 1000;

/** The forms, by their action, whose error summary is about to read out every message. */
export const summarizing = /* @__PURE__ */ new WeakSet<Form['form']>();

/** A live region, as an announcer works it. */
export interface LiveRegion {
  /** Turns announcements off or on. */
  mute(muted: boolean): void;
  /** Draws the same messages afresh, so that they are announced. */
  repeat(): void;
}

/** Who says an error: the summary, the region or description as it changes, or the attempt's end. */
type Speaker = 'summary' | 'region' | 'description' | 'ending';

/** `in` would also find an element whose id is `chrome`. */
const isChromium = (): boolean => Object.hasOwn(globalThis, 'chrome');

/** Orca says a new description of the focus by itself. Not every reader does, and silence is worse. */
const isOrcasDesktop = (): boolean => navigator.userAgent.includes('X11; Linux');

/** Messages as one text, which changes whenever they do. */
export const wordsOf = (issues: readonly Issue[]): string =>
  issues.map(({ message }) => message).join('\n');

/** Whether a control is the first invalid one of its form, which a failed submit focuses. */
function isFirstAtFault(control: Element): boolean {
  const first = native(control.closest('form') ?? document.body).querySelector(
    '[aria-invalid=true]:not([type=hidden],[aria-hidden=true])'
  );
  return control.contains(first);
}

/**
 * Sees to it that a screen reader hears a new message once. A message that quotes the value or
 * counts its characters changes with each key: it is muted, and read out when typing pauses. The
 * first error of a submit is muted too, since the control that gets the focus says it.
 */
export class Announcer {
  /**
   * What describes the field's controls. It outlasts its message while the field is checked again,
   * because a screen reader says a description afresh each time that it changes.
   */
  description = '';
  readonly #region: LiveRegion;
  #attempts: Attempts | undefined;
  #stopListening: (() => void) | undefined;
  #field: Field | undefined;
  #shown: readonly Issue[] = [];
  #heard = '';
  /** The last words that the region itself has said. Orca would skip them a second time. */
  #announced = '';
  /** Who is to say an error that came during the attempt that is under way. */
  #leftTo: Speaker | undefined;
  /** The rules that have shown a message since the last pause. */
  readonly #recent = new Set<string>();
  /** Takes back a repeat of the error. */
  #hush: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(region: LiveRegion) {
    this.#region = region;
  }

  /** Whether the focused control's new description says the error, so that nothing else must. */
  get isLeftToDescription(): boolean {
    return this.#leftTo === 'description';
  }

  /** Takes note of what the region is about to show, and returns whether that is a change. */
  update(form: Form, field: Field, issues: readonly Issue[]): boolean {
    const attempts = this.#follow(form);
    const words = wordsOf(issues);
    const described = this.description;
    // What a region holds as it comes is not announced.
    const isFirst = !this.#field;
    this.#field = field;
    if (words || !described || !field.validating) this.description = words;
    if (words === wordsOf(this.#shown) && described === this.description) return false;

    this.#hush?.();
    for (const { rule } of this.#shown) this.#recent.add(rule);
    this.#shown = issues;
    const isNew = issues.some(({ rule }) => !this.#recent.has(rule));
    const hasNewWords = issues.some(({ message }) => !this.#heard.includes(message));
    if (issues[0]?.level !== 'error') this.#leftTo = undefined;
    else if (summarizing.has(form.form)) this.#leftTo = 'summary';
    else if (!attempts.isUnderway) this.#leftTo = undefined;
    else {
      const leadsErrors = field.targets.some(isFirstAtFault);
      const getsFocus = leadsErrors && !field.targets.some(hasFocus);
      const isHeardAtOnce = isNew && !isFirst && words !== this.#announced;
      this.#leftTo = isHeardAtOnce && !getsFocus ? 'region' : 'ending';
      if (leadsErrors && words !== described && attempts.isByPerson && isChromium()) {
        if (getsFocus) noteDescription();
        else if (isOrcasDesktop()) this.#leftTo = 'description';
      }
    }

    if (words && (isNew || this.#leftTo || !hasNewWords)) this.#heard = words;
    const isMuted = !!words && (this.#leftTo ? this.#leftTo !== 'region' : !isNew);
    if (words && !isMuted && !isFirst) this.#announced = words;
    this.#region.mute(isMuted);
    clearTimeout(this.#timer);
    // There is no pause while a check has yet to say whether the last message still holds.
    if (words === this.description) this.#timer = setTimeout(() => this.#afterPause(), PAUSE);
    return true;
  }

  stop(): void {
    this.#hush?.();
    clearTimeout(this.#timer);
    this.#stopListening?.();
    this.#attempts = this.#stopListening = undefined;
  }

  #follow(form: Form): Attempts {
    const attempts = Attempts.of(form);
    if (attempts === this.#attempts) return attempts;
    this.#stopListening?.();
    this.#stopListening = attempts.listen((focus) => this.#afterAttempt(form, focus));
    return (this.#attempts = attempts);
  }

  #afterAttempt(form: Form, focus: Focus): void {
    const leftTo = this.#leftTo;
    this.#leftTo = undefined;
    if (this.#shown[0]?.level !== 'error' || (leftTo && leftTo !== 'ending')) return;
    // A focus that stays says nothing. So its own field's error is due again, or else every error.
    const isDue = this.#field?.targets.some(hasFocus)
      ? focus !== 'moved'
      : !!leftTo || (focus === 'stayed' && !form.submitted.current);
    this.#hush?.();
    // Not by the region itself, which Orca may still remember as muted.
    if (isDue)
      this.#hush = announce(
        this.#field?.targets[0] ?? document.activeElement ?? document.body,
        this.description
      );
  }

  #afterPause(): void {
    this.#recent.clear();
    this.#region.mute(false);
    if (this.description && this.description !== this.#heard) {
      this.#announced = this.description;
      this.#region.repeat();
    }
    this.#heard = this.description;
  }
}
