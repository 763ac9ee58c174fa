import { defineForm } from 'formwell';

export const order = defineForm({
  rules: { item: 'required', count: 'required|integer|min:1', pin: 'secret' }
});

// If the package's types were lost, these mistakes would go unseen.
export function mistakes(): void {
  // @ts-expect-error: no such rule
  defineForm({ rules: { item: 'requird' } });
  // @ts-expect-error: no such field
  void order.rules.colour;
}
