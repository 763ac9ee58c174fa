export { autosave, type AutosaveOptions, type AutosaveStatus } from './autosave.js';
export { domMessages } from './dom-messages.js';
export { draft, type DraftOptions } from './draft.js';
export { leaveGuard } from './leave-guard.js';
export { nativeMessages } from './native-messages.js';
export { stateClasses, type StateClassNames } from './state-classes.js';
export { tooltips } from './tooltips.js';
