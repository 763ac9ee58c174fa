<script lang="ts">
  import { createForm } from 'formwell';
  import { ErrorSummary, Message } from 'formwell/components';
  import Roast from './Roast.svelte';

  let sent = $state('');

  const { form, field } = createForm<Record<string, unknown>>({
    rules: { roast: 'required' },
    onSubmit(values) {
      sent = JSON.stringify(values, (_, value) => (value instanceof File ? value.name : value), 2);
    },
    onReset: () => (sent = '')
  });
  const roast = field('roast');
</script>

<form {@attach form}>
  <ErrorSummary />
  <input name="source" type="hidden" value="demo" />

  <label>Blend name <input name="blend" required /></label>
  <Message for="blend" />
  <label>Bags <input name="bags" type="number" min="1" max="20" value="1" /></label>
  <Message for="bags" />
  <label>Strength <input name="strength" type="range" min="1" max="5" value="3" /></label>
  <label>Bag colour <input name="colour" type="color" value="#7a4b2a" /></label>

  <Roast name="roast" bind:value={roast.value as string} />
  <Message for="roast" />

  <label>
    Grind
    <select name="grind" required>
      <option value="">Choose a grind</option>
      <option value="beans">Whole beans</option>
      <option value="filter">Filter</option>
    </select>
  </label>
  <Message for="grind" />

  <label>
    Origins
    <select name="origins" multiple size="3" data-rules="maxlen:2">
      <option>Brazil</option>
      <option>Ethiopia</option>
      <option>Vietnam</option>
    </select>
  </label>
  <Message for="origins" />

  <fieldset>
    <legend>Size</legend>
    <label><input name="size" type="radio" value="250" required /> 250 g</label>
    <label><input name="size" type="radio" value="1000" /> 1 kg</label>
    <Message for="size" />
  </fieldset>

  <fieldset>
    <legend>Extras</legend>
    <label><input name="extras" type="checkbox" value="filters" /> Paper filters</label>
    <label><input name="extras" type="checkbox" value="scoop" /> A scoop</label>
  </fieldset>

  <fieldset>
    <legend>Delivery</legend>
    <label>Day <input name="delivery.day" type="date" data-rules="after:today" /></label>
    <Message for="delivery.day" />
    <label>Time <input name="delivery.time" type="time" /></label>
    <Message for="delivery.time" />
    <label>Directions <textarea name="delivery.directions" maxlength="200"></textarea></label>
  </fieldset>

  <label>Artwork <input name="artwork" type="file" data-rules="accept:image/*" /></label>
  <Message for="artwork" />

  <div>
    <strong id="card-label">Card</strong>
    <small id="card-hint">Rich text: Ctrl+B makes it bold in most browsers.</small>
    <div
      contenteditable
      role="textbox"
      aria-multiline="true"
      aria-labelledby="card-label"
      aria-describedby="card-hint"
      data-name="card"
      data-html
      data-rules="required-if:gift"
    ></div>
    <Message for="card" />
  </div>
  <label><input name="gift" type="checkbox" /> It is a gift, and needs a card</label>

  <button>Order</button>
  <button type="reset">Start again</button>
  <div role="status">
    {#if sent}<pre>{sent}</pre>{/if}
  </div>
</form>
