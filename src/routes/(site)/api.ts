import { SubmitError } from 'formwell';

export async function isTaken(email: unknown, signal: AbortSignal): Promise<boolean> {
  const query = new URLSearchParams({ email: String(email) });
  const response = await fetch(`/accounts?${query}`, { signal });
  // A validator that throws has not passed: the field says it could not be checked.
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return (await response.json()).taken;
}

export async function createAccount(values: object): Promise<void> {
  const response = await fetch('/accounts', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(values)
  });
  if (response.ok) return;
  const { errors } = await response.json();
  throw new SubmitError('The account was not created.', { errors });
}
