import 'svelte/internal/flags/async';
