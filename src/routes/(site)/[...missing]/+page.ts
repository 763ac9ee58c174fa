import { error } from '@sveltejs/kit';

// An address that matches no route would get the root's error page, which has no navigation.
export const load = () => error(404, 'No page has this address.');
