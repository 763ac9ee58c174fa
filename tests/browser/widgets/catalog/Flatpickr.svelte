<script>
  import flatpickr from 'flatpickr';
  import 'flatpickr/dist/flatpickr.css';

  const { altInput = false, name, required, value } = $props();

  function picker(input) {
    const month = { minDate: '2030-02-01', maxDate: '2030-02-28' };
    const calendar = flatpickr(input, { altInput, altFormat: 'j F Y', ...month });
    $effect(() => calendar.setDate(value));
    return calendar.destroy;
  }
</script>

<label>Answer <input {name} {required} {@attach picker} /></label>
