import service from './service.json?raw';
import staff from './staff.json?raw';

/** A schema with its data and its presentation, each as JSON text. */
export interface Sample {
  title: string;
  schema: string;
  data: string;
  fields: string;
}

const asText = (value: unknown): string => JSON.stringify(value, null, 2);

/** What the page offers to start from. */
export const samples: Sample[] = [
  { title: 'Staff record', schema: staff, data: '', fields: '' },
  {
    title: 'Service settings',
    schema: service,
    data: asText({
      name: 'shop',
      source: 'shop:1.4',
      regions: ['asia', 'europe'],
      command: ['node', 'server.js'],
      ports: { http: 8080 },
      notes: { reviewed: null }
    }),
    fields: asText({
      size: { widget: 'radios', options: ['Small', 'Large'] },
      replicas: { widget: 'range' },
      icon: { maxSizeMb: 1 }
    })
  },
  { title: 'Blank, for your own', schema: '', data: '', fields: '' }
];
