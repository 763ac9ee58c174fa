import type { Form, Issue } from '../index.js';

/** How long typing must stop for, in milliseconds, before a reworded message is read out. */
const PAUSE = 1000;

/** The forms, by their action, whose error summary is about to read out every message. */
export const summarizing = /* @__PURE__ */ new WeakSet<Form['form']>();

/** A live region, as an announcer works it. */
export interface Voice {
  /** Turns announcements off or on. */
  mute(muted: boolean): void;
  /** Draws the same messages afresh, so that they are announced. */
  repeat(): void;
}

const wordsOf = (issues: readonly Issue[]): string =>
  issues.map(({ message }) => message).join('\n');

/**
 * Sees to it that a screen reader hears a new message once. A message that quotes the value or
 * counts its characters changes with each key, and an async one comes and goes: those are muted,
 * and read out when typing pauses.
 */
export class Announcer {
  readonly #voice: Voice;
  #shown: readonly Issue[] = [];
  #heard = '';
  /** The rules that have shown a message since the last pause. */
  readonly #recent = new Set<string>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(voice: Voice) {
    this.#voice = voice;
  }

  /** Takes note of what the region is about to show, and returns whether that is a change. */
  update(form: Form, issues: readonly Issue[]): boolean {
    const words = wordsOf(issues);
    if (words === wordsOf(this.#shown)) return false;
    for (const { rule } of this.#shown) this.#recent.add(rule);
    const isNew = issues.some(({ rule }) => !this.#recent.has(rule));
    const hasNewWords = issues.some(({ message }) => !this.#heard.includes(message));
    const isInSummary = issues[0]?.level === 'error' && summarizing.has(form.form);
    this.#shown = issues;
    if (words && (isNew || isInSummary || !hasNewWords)) this.#heard = words;
    this.#voice.mute(!!words && (isInSummary || !isNew));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#afterPause(), PAUSE);
    return true;
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #afterPause(): void {
    const words = wordsOf(this.#shown);
    this.#recent.clear();
    this.#voice.mute(false);
    if (words && words !== this.#heard) this.#voice.repeat();
    this.#heard = words;
  }
}
