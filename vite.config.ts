import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { highlight } from './src/site/highlight.ts';
import { manual } from './src/site/manual/plugin.ts';

export default defineConfig({ plugins: [highlight(), manual(), sveltekit()] });
