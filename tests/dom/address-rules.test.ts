import { expect, test } from 'vitest';
import { verdict } from '../support/rules.js';

// These rules lean on `URL`, and each engine's is lenient in its own places.
test.each([
  ['url', 'https://bücher.example', undefined],
  ['url', 'https://ann:p%40*@example.com/a%20b', undefined],
  ['url:git', 'git://example.com/a', undefined],
  ['url', 'http://a%20b.example', 'url'],
  ['url', 'http://*.example', 'url'],
  ['url', 'http://a"b.example', 'url'],
  ['ip', '::0001:10.0.0.1', undefined],
  ['ip', '::ffff:10.0.0.01', 'ip'],
  ['ip', '::ffff:010.0.0.1', 'ip']
])('%s gives %j the same verdict in every engine', async (rules, input, rule) => {
  expect((await verdict(rules, input)).fails).toBe(rule);
});
