import type { Engine } from '../engine/engine.js';
import type { Field } from '../engine/field.js';
import { discard } from '../engine/move.js';
import { write } from '../engine/write.js';
import { clone } from '../data/values.js';
import type { ConstraintMode } from './constraints.js';
import { CANDIDATES, candidatesIn, formOf, rawName, type Control } from './control.js';
import type { Group } from './group.js';
import { native } from './native.js';
import { reconcile } from './reconcile.js';
import { followBinding, followOptions } from './selects.js';

/** What the binder needs to know. */
export interface BinderOptions {
  constraints?: ConstraintMode;
  /** Whether a field's removed controls leave their value and rules behind. */
  keeps(field: Field): boolean | undefined;
  /** Resolves when the page has rendered the changes made so far. */
  rendered(): Promise<void>;
}

const WATCHED_ATTRIBUTES = (
  'name data-name form type value checked multiple disabled required min max step minlength ' +
  'maxlength pattern data-rules data-warn data-show data-label data-ignore data-keep contenteditable inert'
).split(' ');

const awaitsDefinition = (element: Element): boolean =>
  Object.getPrototypeOf(element) === HTMLElement.prototype &&
  element.localName.includes('-') &&
  element.hasAttribute('name');

/** Nothing else tells of the upgrade that makes a custom element a control. It may never come. */
function scanWhenDefined(binder: WeakRef<Binder>, tag: string): void {
  customElements.whenDefined(tag).then(() => binder.deref()?.ready && binder.deref()!.scan());
}

/** Knows which controls an element has, as they come, go and change. */
export class Binder {
  readonly engine: Engine;
  readonly options: BinderOptions;
  readonly root: HTMLElement;
  /** The form that its controls belong to: the root itself, the one around it, or none. */
  readonly owner: HTMLFormElement | null;
  /** The document or shadow root that it is in, where controls tied by `form="id"` may be too. */
  readonly scope: ParentNode & Node;
  readonly groups = new Map<Element, Group>();
  /** Controls whose rows code has moved, before the page has renamed or refilled them. */
  readonly displaced = new Set<Control>();
  /** Controls that were enabled or disabled during a submit, which counts only once it is over. */
  readonly postponed = new Set<Control>();
  /** Whether the first scan is over. */
  ready = false;

  readonly #contains: (node: Node) => boolean;
  readonly #observer = new MutationObserver((records) => this.#apply(records));

  constructor(engine: Engine, root: HTMLElement, options: BinderOptions) {
    const element = native(root);
    this.engine = engine;
    this.options = options;
    this.root = root;
    this.owner = element.closest('form');
    this.scope = element.isConnected ? (element.getRootNode() as Document) : root;
    this.#contains = element.contains;
    this.#observer.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: WATCHED_ATTRIBUTES
    });
  }

  /** The field that an element is a control of, as the page stands now. */
  fieldFor(element: Element): Field | undefined {
    const name = rawName(element);
    if (!name || formOf(element as Control) !== this.owner) return;
    if (this.root !== this.owner && !this.#contains(element)) return;
    const ignored = element.closest('[data-ignore]');
    if (ignored && !native(ignored).contains(this.root)) return;
    const field = this.engine.root.at(name);
    return field.key === '__proto__' ? undefined : field;
  }

  /** Finds every control that it does not know yet. */
  scan(): void {
    const { root, owner } = this;
    const elements = [...native(root).querySelectorAll(CANDIDATES)];
    const id = root === owner && native(root).id;
    if (id)
      elements.push(
        ...[...this.scope.querySelectorAll('[form]')].filter(
          (element) => element.getAttribute('form') === id
        )
      );
    this.update(elements.filter((element) => !this.groups.has(element)));
  }

  /** Brings the fields in line with these elements, which may have come, gone or changed. */
  update(elements: Element[]): void {
    for (const element of elements) {
      if (awaitsDefinition(element)) scanWhenDefined(new WeakRef(this), element.localName);
    }
    if (elements.length) this.engine.batch(() => reconcile(this, new Set(elements as Control[])));
  }

  /** Takes in the changes to the page that it has not been told of yet. */
  flush(): void {
    this.#apply(this.#observer.takeRecords());
  }

  /** Like `flush`, once the page has rendered: displaced controls that it left alone are refilled. */
  settle(): void {
    this.#apply(this.#observer.takeRecords(), true);
  }

  /** Catches up with what was enabled or disabled during a submit, once the page has rendered its end. */
  resume(): void {
    if (!this.postponed.size) return;
    this.options.rendered().then(() => {
      const controls = [...this.postponed];
      this.postponed.clear();
      this.flush();
      if (this.ready) this.update(controls);
    });
  }

  /** Reads every control again. */
  sync(): void {
    this.engine.batch(() => {
      this.flush();
      if (this.root === this.owner && native(this.root).id) {
        // Controls outside the form are not watched.
        this.update([...this.groups.keys()].filter((control) => control.hasAttribute('form')));
        this.scan();
      }
      this.groups.forEach((group, control) => {
        if (control !== group.element) return;
        group.readDisabled();
        group.read(true);
      });
    });
  }

  /** Waits for the page to remove the controls of a row that has gone. If it does not, they count. */
  expectRemoval(group: Group): void {
    this.options.rendered().then(() => {
      this.flush();
      const { field, state } = group;
      if (!this.ready || field.state.binding !== group || field.value !== undefined) return;
      this.engine.batch(() => {
        if (group.element.isConnected) write(field, clone(state.found));
        else {
          for (const control of group.controls) this.release(control);
          discard(field);
        }
      });
    });
  }

  /** Notes the group that a control has joined. */
  adopt(control: Control, group: Group): void {
    this.groups.set(control, group);
    if (control.localName !== 'select') return;
    // An option with no `value` changes with its text. Other text is not worth watching.
    this.#observer.observe(control, { subtree: true, characterData: true });
    if (!this.ready) queueMicrotask(() => this.engine.batch(() => followBinding(group)));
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
    for (const control of [...this.groups.keys()]) this.release(control as Control);
  }

  #apply(records: MutationRecord[], settled = false): void {
    if (!(settled || records.length) || !this.ready) return;
    // Other attributes change before a render too, as when a reset sets the defaults.
    const hasRendered =
      settled || records.some(({ attributeName }) => !attributeName || /name$/.test(attributeName));
    const elements: Element[] = [];
    const selects = new Set<Group>();
    const collect = (node: Node): void => {
      if (node instanceof Element) for (const element of candidatesIn(node)) elements.push(element);
    };
    for (const { target: node, attributeName, addedNodes, removedNodes } of records) {
      const target = node instanceof Text ? node.parentElement : node;
      if (!target) continue;
      const select =
        target instanceof Element &&
        !(target instanceof HTMLFormElement) &&
        this.groups.get(target.closest('select')!);
      if (select && (!attributeName || target !== select.element)) selects.add(select);
      else if (attributeName) collect(target);
      else for (const nodes of [removedNodes, addedNodes]) nodes.forEach(collect);
    }
    const relevant = elements.filter(
      (element) => this.groups.has(element) || rawName(element) || awaitsDefinition(element)
    );
    if (!relevant.length && !selects.size && !this.displaced.size) return;
    this.engine.batch(() => {
      if (hasRendered) {
        this.update([...relevant, ...this.displaced]);
        this.displaced.clear();
      } else this.update(relevant.filter((element) => !this.displaced.has(element as Control)));
      selects.forEach(followOptions);
    });
  }
}
