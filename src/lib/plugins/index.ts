export { domMessages } from './dom-messages.js';
export { nativeMessages } from './native-messages.js';
export { stateClasses } from './state-classes.js';
export { tooltips } from './tooltips.js';

export type { StateClassNames } from './state-classes.js';
