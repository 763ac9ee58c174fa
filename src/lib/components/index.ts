export { default as ErrorSummary } from './ErrorSummary.svelte';
export { default as FormField } from './FormField.svelte';
export { default as Inspector } from './Inspector.svelte';
export { default as Message } from './Message.svelte';

export type { Choices, ControlProps } from './field-control.js';
