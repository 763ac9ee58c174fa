export const STRENGTHS = ['None yet', 'Weak', 'Fair', 'Good', 'Strong'];

/** A rough score from 0 to 4. A real site would ask an estimator such as zxcvbn. */
export function strengthOf(password: string): number {
  if (!password) return 0;
  const variety = new Set(password).size;
  return Math.min(
    4,
    Math.max(1, Math.floor((variety + Math.min(password.length, variety * 2)) / 8))
  );
}
