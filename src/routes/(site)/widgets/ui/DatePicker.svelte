<script lang="ts">
  import { parseDate } from '@internationalized/date';
  import { DatePicker } from 'bits-ui';
  import type { ControlProps } from 'formwell/components';

  interface Props extends ControlProps {
    /** The day as `YYYY-MM-DD`, which is how the server stores it. */
    value?: string;
  }

  let { id, name, required, value = $bindable(), ...aria }: Props = $props();

  const day = $derived(value ? parseDate(value) : undefined);
</script>

<DatePicker.Root {required} bind:value={() => day, (day) => (value = day?.toString() ?? '')}>
  <DatePicker.Input {id} {name} aria-labelledby={aria['aria-labelledby']}>
    {#snippet children({ segments })}
      {#each segments as { part, value }, index (index)}
        <DatePicker.Segment {part} aria-describedby={aria['aria-describedby']}>
          {value}
        </DatePicker.Segment>
      {/each}
      <DatePicker.Trigger aria-label="Open the calendar" />
    {/snippet}
  </DatePicker.Input>
  <DatePicker.Content align="end" sideOffset={6} aria-label="Calendar">
    <DatePicker.Calendar>
      {#snippet children({ months: [month], weekdays })}
        <DatePicker.Header>
          <DatePicker.PrevButton>‹</DatePicker.PrevButton>
          <DatePicker.Heading />
          <DatePicker.NextButton>›</DatePicker.NextButton>
        </DatePicker.Header>
        <DatePicker.Grid>
          <DatePicker.GridHead>
            <DatePicker.GridRow>
              {#each weekdays as weekday, index (index)}
                <DatePicker.HeadCell>{weekday}</DatePicker.HeadCell>
              {/each}
            </DatePicker.GridRow>
          </DatePicker.GridHead>
          <DatePicker.GridBody>
            {#each month.weeks as week, index (index)}
              <DatePicker.GridRow>
                {#each week as date (date.toString())}
                  <DatePicker.Cell {date} month={month.value}><DatePicker.Day /></DatePicker.Cell>
                {/each}
              </DatePicker.GridRow>
            {/each}
          </DatePicker.GridBody>
        </DatePicker.Grid>
      {/snippet}
    </DatePicker.Calendar>
  </DatePicker.Content>
</DatePicker.Root>
