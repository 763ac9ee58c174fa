import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { highlight } from './src/site/highlight.ts';

export default defineConfig({ plugins: [highlight(), sveltekit()] });
