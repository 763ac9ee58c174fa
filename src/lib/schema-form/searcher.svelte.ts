import type { Search, SearchResult } from './overrides.js';

/** How long typing has to pause before a search, in milliseconds. */
const PAUSE = 250;

/** Runs a combobox's searches. Only the newest one counts, and it aborts those before it. */
export class Searcher {
  status: 'idle' | 'searching' | 'done' | 'failed' = $state('idle');
  results: readonly SearchResult[] = $state.raw([]);

  #timer: ReturnType<typeof setTimeout> | undefined;
  #controller: AbortController | undefined;

  /** Searches after a pause, or at once. */
  start(search: Search, text: string, pause: number = PAUSE): void {
    this.stop();
    const { signal } = (this.#controller = new AbortController());
    this.status = 'searching';
    this.#timer = setTimeout(async () => {
      try {
        const results = [...(await search(text, signal))];
        if (signal.aborted) return;
        this.results = results;
        this.status = 'done';
      } catch (cause) {
        if (signal.aborted) return;
        console.error('Formwell: the search failed.', cause);
        this.status = 'failed';
      }
    }, pause);
  }

  /** Drops the search that is under way, and the results of the last one. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#controller?.abort();
    this.status = 'idle';
    this.results = [];
  }
}
