import { memoize } from '../../data/memoize.js';
import type { EngineView, FieldView } from '../../engine/index.js';
import { native } from '../../platform/native.js';
import { CANDIDATES, formOf, isRichText, rawName, type Control } from '../controls/control.js';
import type { Group } from '../controls/group.js';
import type { Trust } from '../controls/rich-text.js';
import type { ConstraintMode } from '../markup/constraints.js';
import type { Declared } from '../markup/declared.js';
import { Lag, type AskForRender } from './lag.js';
import { applyMutations, awaitsDefinition, WATCHED } from './mutations.js';
import { reconcile } from './reconcile.js';
import { followBinding } from './selects.js';
import { onceAnimated, retired, retireLeaving } from './transitions.js';

/** What a page needs to know. */
export interface PageOptions extends Trust {
  constraints?: ConstraintMode;
  /** The controls that held input before the form's component rendered, if it has one. */
  typed?: WeakSet<Element>;
  /** Whether a field's removed controls leave their value and rules behind. */
  keeps(field: FieldView): boolean | undefined;
  askForRender: AskForRender;
}

/** Nothing else tells of the upgrade that makes a custom element a control. It may never come. */
function scanWhenDefined(page: WeakRef<Page>, tag: string): void {
  customElements.whenDefined(tag).then(() => page.deref()?.ready && page.deref()!.scan());
}

/** Knows which controls an element has, as they come, go and change. */
export class Page {
  readonly engine: EngineView;
  readonly options: PageOptions;
  readonly root: HTMLElement;
  /** The form that its controls belong to: the root itself, the one around it, or none. */
  readonly owner: HTMLFormElement | null;
  /** The document or shadow root that it is in, where controls tied by `form="id"` may be too. */
  readonly tree: ParentNode & Node;
  readonly groups = new Map<Element, Group>();
  /** What the markup of plain controls says, by that markup. */
  readonly declared = new Map<string, Declared>();
  readonly lag: Lag;
  /** Whether the first scan is over. */
  ready = false;

  readonly #element: HTMLElement;
  readonly #observer = new MutationObserver((records) => this.#flushRender(records));
  #records: MutationRecord[] = [];
  /** During work on every control: whether a selector matches in or around the element. */
  #survey: ((selector: string) => boolean) | undefined;

  constructor(engine: EngineView, root: HTMLElement, options: PageOptions) {
    const element = (this.#element = native(root));
    this.engine = engine;
    this.options = options;
    this.root = root;
    this.owner = element.closest('form');
    this.tree = element.isConnected ? (element.getRootNode() as Document) : root;
    this.lag = new Lag(options.askForRender);
    this.#observer.observe(root, WATCHED);
  }

  /** The id by which controls elsewhere may join the form. */
  get #id(): string {
    return this.root === this.owner ? this.#element.id : '';
  }

  /** The field that an element is a control of, as the page stands now. */
  fieldFor(element: Element): FieldView | undefined {
    const name = rawName(element);
    if (!name || formOf(element as Control) !== this.owner || retired.has(element)) return;
    if (this.root !== this.owner && !this.#element.contains(element)) return;
    const ignored = this.mayHave('[data-ignore]') && element.closest('[data-ignore]');
    if (ignored && !native(ignored).contains(this.root)) return;
    const field = this.engine.root.at(name);
    return field.key === '__proto__' ? undefined : field;
  }

  /** Whether it is worth asking a control if it is in such an element. One search can answer for all. */
  mayHave(selector: string): boolean {
    return !this.#survey || this.#survey(selector);
  }

  #surveying(work: () => void): void {
    this.#survey = memoize(
      (selector) =>
        !!(this.#id || this.#element.querySelector(selector) || this.#element.closest(selector))
    );
    try {
      work();
    } finally {
      this.#survey = undefined;
    }
  }

  /** Finds every control that it does not know yet. */
  scan(): void {
    const id = this.#id;
    const elements = [...this.#element.querySelectorAll(CANDIDATES)];
    if (id) {
      // A portal may add one at any time.
      this.#observer.observe(this.tree, WATCHED);
      for (const element of this.tree.querySelectorAll('[form]'))
        if (element.getAttribute('form') === id) elements.push(element);
    }
    this.engine.batch(() =>
      this.#surveying(() => this.update(elements.filter((element) => !this.groups.has(element))))
    );
  }

  /** Brings the fields in line with these elements, which may have come, gone or changed. */
  update(elements: Element[], expected = this.lag.expected): void {
    for (const element of elements)
      if (awaitsDefinition(element)) scanWhenDefined(new WeakRef(this), element.localName);
    if (elements.length)
      this.engine.batch(() => reconcile(this, new Set(elements as Control[]), expected));
  }

  /** Takes in the changes to the page that it has not been told of yet. */
  flush(): void {
    this.#keep(this.#observer.takeRecords());
    if (!this.ready || this.lag.isBehind) return;
    const rendered = this.lag.takeRendered();
    if (this.#records.length || rendered?.controls.size)
      applyMutations(this, this.#records.splice(0), rendered ?? this.lag.expected);
  }

  /** Svelte is rendering what was asked for, and will have finished in a moment. */
  rendered(): void {
    this.lag.rendered();
    queueMicrotask(() => this.#flushRender(this.#observer.takeRecords()));
  }

  #keep(records: MutationRecord[]): void {
    if (records.length) this.#records = this.#records.concat(records);
  }

  /** What leaves with a transition must be told apart in the change that brings its successor. */
  #flushRender(records: MutationRecord[]): void {
    this.#keep(records);
    if (this.#records.some(({ attributeName }) => attributeName === 'inert'))
      onceAnimated(() => this.flush());
    else this.flush();
  }

  /** Reads again which controls are disabled, and the values of the groups that pass the test, or all. */
  sync(reads?: (group: Group) => boolean): void {
    this.engine.batch(() => {
      this.flush();
      retireLeaving(this);
      if (this.#id) this.scan();
      this.#surveying(() => {
        // Asked for each control, this would add a twentieth to a large form's submit.
        const mayBeDisabled = this.mayHave('[disabled]');
        this.groups.forEach((group, control) => {
          if (control !== group.element) return;
          if (!this.engine.submit) group.followDisabled(mayBeDisabled);
          // Nearly every control is as it was, which plain text tells at a glance.
          if (group.declared.isPlain && group.element.value === group.field.value) return;
          if (!reads || reads(group)) group.read(true);
        });
      });
    });
  }

  /** Notes the group that a control has joined. */
  adopt(control: Control, group: Group): void {
    this.groups.set(control, group);
    // An option with no `value` changes with its text, and an editor may fire no event.
    if (control.localName === 'select' || isRichText(control))
      this.#observer.observe(control, { subtree: true, characterData: true });
    if (control.localName === 'select' && !this.ready)
      queueMicrotask(() => this.engine.batch(() => followBinding(group)));
  }

  /** Forgets a control. Its field keeps its value. */
  release(control: Control): void {
    this.groups.get(control)?.release(control);
    this.groups.delete(control);
  }

  /** Stops watching, and forgets every control. */
  destroy(): void {
    this.ready = false;
    this.#observer.disconnect();
    this.lag.destroy();
    for (const control of this.groups.keys()) this.release(control as Control);
  }
}
