import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';
import { bytesOf, JSON_TYPE, MULTIPART, part, postOf } from '../support/requests.js';

const END = '--XyZ--\r\n';
const definition = { rules: { name: 'trim', letter: 'file' } } as const;

const read = (body) => parseForm(postOf(bytesOf(body), MULTIPART), definition);
const headed = (headers, content) => `--XyZ\r\n${headers.join('\r\n')}\r\n\r\n${content}\r\n`;
const NAMED = 'Content-Disposition: form-data; name=name';

test.each([
  ['an unquoted name', headed(['Content-Type: text/plain; charset=utf-8', NAMED], 'Zo\xc3\xab')],
  ['terse headers', headed(['content-disposition:form-data;name="name"'], 'Zo\xc3\xab')],
  ['a preamble', 'This is a form.\r\n' + part('name', 'Zo\xc3\xab')],
  [
    'a character set of its own',
    headed(
      [NAMED, 'Content-Type: text/plain; charset=ISO-8859-1', 'Content-Transfer-Encoding: 8bit'],
      'Zo\xeb'
    )
  ]
])('a part with %s is read', async (_, body) => {
  expect((await read(body + END)).values).toEqual({ name: 'Zoë', letter: null });
});

test.each([
  [`; filename="=?utf-8?B?w6kudHh0?="; filename*=utf-8''%C3%A9.txt`, 'é.txt'],
  ['; filename=a.txt', 'a.txt'],
  ['; filename="a; name=b %22c%22 100%.txt"', 'a; name=b "c" 100%.txt'],
  ['; filename="a \\"b\\".txt"', 'a "b".txt'],
  ['; filename="a\\"', 'a\\']
])('an upload with %s keeps its name and bytes', async (more, name) => {
  const content = '\r\n\xff\x00\n--Xy\r\n';
  const { letter } = (await read(part('letter', content, more) + END)).values;
  expect(letter.name).toBe(name);
  expect(new Uint8Array(await letter.arrayBuffer())).toEqual(bytesOf(content));
});

test.each([
  ['is encoded for mail', headed([NAMED, 'Content-Transfer-Encoding: base64'], 'Wm8=')],
  ['has no name', headed(['Content-Disposition: form-data'], 'Zo')],
  ['has bare line feeds', part('name', 'Zo').replaceAll('\r', '')]
])('a part that %s is refused', async (_, body) => {
  expect((await read(body + END)).issues).toMatchObject([{ rule: 'bad-multipart' }]);
});

test('a JSON number that has lost digits is not taken for text', async () => {
  const { errors } = await parseForm(
    postOf('{"name":12345678901234567891}', JSON_TYPE),
    definition
  );
  expect(errors).toEqual({ name: 'Name has too many digits for a JSON number: send it as text' });
});
