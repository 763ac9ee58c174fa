import adapter from '@sveltejs/adapter-node';

/** @type {import('@sveltejs/kit').Config} */
export default {
  kit: {
    adapter: adapter(),
    experimental: { remoteFunctions: true },
    // The demo and the tests import the library by the names that its users write.
    alias: { formwell: 'src/lib', 'formwell/*': 'src/lib/*', $site: 'src/site' }
  }
};
