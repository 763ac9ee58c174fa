export { default as SchemaForm } from './SchemaForm.svelte';

export type { FieldOverride, FieldProps, Search, SearchResult } from './overrides.js';
