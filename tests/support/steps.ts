import { screen } from '@testing-library/svelte';
import Wizard from '../dom/steps/Wizard.svelte';
import { render, settle } from './dom.js';
import { user } from './user.js';

/** Values with which every step passes. */
export const FILLED = { name: 'Sample', address: { city: 'Oslo' } };

/** The control with that label. */
export const labelled = (label) => screen.getByLabelText<HTMLInputElement>(label);

/** Presses a button, and lets the page follow. */
export async function press(name) {
  await user.click(screen.getByRole('button', { name }));
  await settle();
}

/** Draws a form of three steps. */
export async function renderWizard(options = {}, props = {}) {
  const form = await render(Wizard, options, props);
  return { form, steps: form.steps, step: form.steps.step, onSubmit: form.onSubmit };
}
