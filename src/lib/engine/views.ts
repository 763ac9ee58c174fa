import type { Engine, Host } from './engine.js';
import type { FieldRecord } from './field-record.js';
import type { FieldState } from './field-state.js';
import type { Field } from './field.js';

type FieldFacts = 'key' | 'name' | 'value' | 'length' | 'isRow' | 'isGone' | 'isOff' | 'listed';
type FieldChecks = 'rules' | 'ruleTrees' | 'checks' | 'verdict' | 'failures';

/** A field, as the layers above may see it. */
export interface FieldView extends Readonly<
  Pick<Field, FieldFacts | FieldChecks | 'version' | 'valueVersion' | 'childrenVersion'>
> {
  readonly engine: EngineView;
  readonly parent: FieldView | undefined;
  readonly state: StateView;
  readonly children?: ReadonlyMap<string, FieldView>;
  readonly readers?: ReadonlyMap<FieldView, number>;
  readonly issues?: Readonly<Field['issues']>;
  child(key: string): FieldView;
  at(name: string): FieldView;
  all(): FieldView[];
  closest(test: (field: FieldView) => unknown): FieldView | undefined;
}

type StateFacts = 'binding' | 'baseline' | 'preset' | 'givenDate' | 'manager' | 'secret';

/** A field's state, which follows its row, as the layers above may see it. */
export interface StateView extends Readonly<
  Pick<FieldState, StateFacts | 'touched' | 'isEdited' | 'isDetached'>
> {
  readonly field: FieldView;
}

/** A record of the form, such as its errors, as the layers above may see it. */
export type FieldRecordView<T> = ReadonlyMap<string, T> & Readonly<Pick<FieldRecord<T>, 'version'>>;

type Settings = 'options' | 'compile' | 'formChecks' | 'locale' | 'live';
type Versions = 'validityVersion' | 'namesVersion';
type Submits = 'submitted' | 'submitCount' | 'result';

/** A form's engine, as the layers above may see it. */
export interface EngineView extends Readonly<
  Pick<Engine, Settings | Versions | Submits | 'batch' | 'afterwards'>
> {
  readonly root: FieldView;
  readonly submit: { readonly isQuiet: boolean; readonly sent?: object } | undefined;
  readonly errors: FieldRecordView<string>;
  readonly warnings: FieldRecordView<string>;
  readonly touched: FieldRecordView<boolean>;
  readonly dirty: FieldRecordView<boolean>;
  readonly failing: ReadonlySet<FieldView>;
  readonly rejected: ReadonlySet<FieldView>;
  readonly pending: ReadonlySet<FieldView>;
  readonly unwritten: ReadonlySet<FieldView>;
}

/** A type with a view in place of each of the engine's own objects. */
export type Viewed<T> = T extends Field
  ? FieldView
  : T extends FieldState
    ? StateView
    : T extends Engine
      ? EngineView
      : T extends Host
        ? Host<FieldView>
        : T extends readonly unknown[]
          ? { [Index in keyof T]: Viewed<T[Index]> }
          : T extends (...parameters: infer Parameters) => infer Result
            ? (...parameters: Viewed<Parameters>) => Viewed<Result>
            : T;
