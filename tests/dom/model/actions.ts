import { flushSync } from 'svelte';
import { ENTRIES, initialRows, newRow } from './world.js';

const NAMES = ['a', 'b', 'c', 'group.d', 'group.e'];
const KINDS = Object.keys(ENTRIES);

const pick = (items, number) => items[number % items.length];
const freeNames = ({ controls }) =>
  NAMES.filter((free) => !controls.some(({ name }) => name === free));
const fire = (control, ...types) =>
  types.forEach((type) => control.dispatchEvent(new Event(type, { bubbles: true })));

function enter(kind, wrapper, value) {
  const controls = [...wrapper.querySelectorAll('[name]')];
  if (['text', 'number', 'select'].includes(kind)) {
    controls[0].value = value ?? '';
    return fire(controls[0], 'input', 'change');
  }
  for (const box of controls) {
    const wanted = kind === 'checkbox' ? value : [value].flat().includes(box.value);
    if (box.checked !== wanted && (wanted || kind !== 'radios')) box.click();
  }
}

/** Code that names a field can act only on what the page has rendered. */
const onPage = (action) => (world, x, y) => {
  flushSync();
  const field = pick(world.fields, x);
  if (field) action(world, field, pick(ENTRIES[field.kind], y));
};

/** A person's actions come in tasks of their own. */
const byPerson = (action) => async (world, x, y) => {
  await world.settle();
  onPage(action)(world, x, y);
};

const onControl = (action) => (world, x, y) => {
  const control = pick(world.controls, x);
  if (control) action(world, control, y);
  world.changedDuringSubmit = true;
  world.render();
};

const onRow = (action) => (world, x, y) => {
  const { rows } = world;
  if (rows.length) action(world.component.list, rows, x % rows.length, y % rows.length);
};

function writeStore({ values }, { name, store }, value) {
  store(value);
  const path = name.split('.');
  values.update((all) => {
    path.slice(0, -1).reduce((inner, key) => inner[key], all)[path.at(-1)] = value;
    return all;
  });
}

/** A person's edit, in the middle of which code writes another field. `listen` returns its own end. */
const answered = (listen) => async (world, x, y) => {
  await world.settle();
  const [typed, other] = [pick(world.fields, x), pick(world.fields, x + 1 + y)];
  if (typed?.name === other?.name) return;
  let answers = 0;
  const answer = () => answers++ || writeStore(world.form, other, pick(ENTRIES[other.kind], x));
  const stop = listen(world, answer);
  await ACTIONS.type(world, x, y);
  stop();
};

/** A page draws controls anew in a render of its own. */
const redrawn = (action) => async (world, x) => {
  await world.settle();
  action(world, x);
  await world.settle();
};

/** All that can happen to a form. Each does it to the model too, choosing by two numbers. */
export const ACTIONS = {
  type: byPerson((_, { kind, disabled, wrapper, store }, value) => {
    if (disabled || (kind === 'radios' && !value)) return;
    store(value);
    enter(kind, wrapper(), value);
  }),
  visit: byPerson((_, { wrapper }) => {
    const control = wrapper().querySelector('[name]');
    control.focus();
    control.blur();
  }),
  setValues: onPage(({ form }, { name, store }, value) => {
    store(value);
    form.setValues({ [name]: value });
  }),
  writeStore: onPage(({ form }, field, value) => {
    form.sync();
    writeStore(form, field, value);
  }),
  writeInNotification: answered(({ form }, answer) => {
    const first = form.values.current;
    return form.values.subscribe((values) => values !== first && answer());
  }),
  writeInEvent: answered(({ target }, answer) => {
    target.addEventListener('input', answer);
    return () => target.removeEventListener('input', answer);
  }),
  redraw: redrawn(onControl((world, control) => (control.drawings = ++world.lastId))),
  redrawRows: redrawn(({ component }) => component.page.drawings++),

  add(world, x, y) {
    const [name, kind] = [pick(freeNames(world), x), pick(KINDS, y)];
    if (name) world.controls.push({ id: ++world.lastId, name, kind, value: ENTRIES[kind][0] });
    world.render();
  },
  remove: onControl(({ controls }, control) => controls.splice(controls.indexOf(control), 1)),
  rename: onControl(
    (world, control, y) => (control.name = pick(freeNames(world), y) ?? control.name)
  ),
  swapNames: onControl(({ controls }, control, y) => {
    const other = pick(controls, y);
    [control.name, other.name] = [other.name, control.name];
  }),
  reorder: onControl(({ controls }, control, y) => {
    controls.splice(controls.indexOf(control), 1);
    controls.splice(y % (controls.length + 1), 0, control);
  }),
  disable: onControl((_, control) => (control.disabled = !control.disabled)),

  insertRow(world, x, y) {
    const [index, row] = [
      x % (world.rows.length + 1),
      newRow(++world.lastId, pick(ENTRIES.text, y))
    ];
    world.rows.splice(index, 0, structuredClone(row));
    world.component.list.insert(index, row);
  },
  removeRow: onRow((list, rows, index) => {
    rows.splice(index, 1);
    list.remove(index);
  }),
  moveRow: onRow((list, rows, from, to) => {
    rows.splice(to, 0, ...rows.splice(from, 1));
    list.move(from, to);
  }),

  writeRows(world, x, y) {
    const rearrange = (rows) => (y % 2 ? rows.toReversed() : rows.toSpliced(x % 3, 1));
    world.rows = rearrange(world.rows);
    world.form.values.update((values) => ({ ...values, rows: rearrange(values.rows) }));
  },
  setRows(world, x, y) {
    world.rows = Array.from({ length: x % 4 }, () =>
      newRow(++world.lastId, pick(ENTRIES.text, y++))
    );
    world.form.setValues({ rows: structuredClone(world.rows) });
  },

  answer: ({ questions }, x) => questions.splice(x % (questions.length || 1), 1)[0]?.(),
  answerAll: ({ questions }) => questions.splice(0).forEach((answer) => answer()),
  submit(world) {
    flushSync();
    if (!world.form.submitting.current) {
      world.disabledAtSubmit = new Set(
        world.fields.flatMap(({ name, disabled }) => (disabled ? name : []))
      );
      world.changedDuringSubmit = false;
    }
    world.form.submit();
  },
  reset(world, x) {
    flushSync();
    world.rows = initialRows();
    for (const control of world.controls) control.value = ENTRIES[control.kind][0];
    if (x % 2) world.form.reset();
    else world.target.querySelector('form').reset();
  }
};
