import { afterEach, vi } from 'vitest';
// Importing any component that was compiled for async mode switches it on.
import './Empty.svelte';

// In async mode `tick()` needs a timer, and Testing Library awaits it after each test.
afterEach(() => void vi.useRealTimers());
