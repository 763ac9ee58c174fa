import { defineForm } from 'formwell';

export const roles = { viewer: 'Viewer', editor: 'Editor', admin: 'Administrator' };
export const offices = { ams: 'Amsterdam', lis: 'Lisbon', lyo: 'Lyon', osl: 'Oslo', waw: 'Warsaw' };
export const digests = { daily: 'Daily', weekly: 'Weekly', never: 'Never' };

export const member = defineForm({
  rules: {
    name: 'required|trim|maxlen:60',
    role: 'required|in:viewer,editor,admin',
    office: 'required|in:ams,lis,lyo,osl,waw',
    start: 'required|date|min-date:2020-01-01',
    digest: 'required|in:daily,weekly,never',
    active: 'boolean',
    agreed: 'boolean|required'
  },
  labels: { start: 'First day' },
  messages: { 'agreed.required': 'A member must have signed the agreement' }
});
