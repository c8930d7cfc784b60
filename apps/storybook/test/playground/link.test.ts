import { loadLayout } from '@mortise/core/document';
import { deflateSync, inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { seeded, seeds } from '../../../../packages/core/test/support/random.js';
import { readFragment, STORY_ID, writeFragment } from '../../src/playground/link.js';
import { readText } from '../../src/playground/read-text.js';
import { VERSION_1_LINK } from './version-1-link.js';

const pack = (json) => `#layout=1.${deflateSync(json).toString('base64url')}`;
const [query, fragment] = VERSION_1_LINK.split(/(?=#)/);

test('a version 1 link still opens', async () => {
  expect(query).toBe(`?path=/story/${STORY_ID}`);
  expect(await readFragment(fragment)).toEqual({
    text: '// 版本 1\nH:|-[título(120)]-[b]-|\nV:|-[título,b]-|\n',
    direction: 'rtl',
    width: 400,
    height: 150,
  });
});

test('lengths in rem come back from a link as rem', async () => {
  const { text } = await readFragment(await writeFragment({ text: 'H:|-1.5rem-[a(10rem)]' }));
  expect(loadLayout(readText(text).document).constraints.map(String)).toEqual([
    'a.leading == root.leading + 1.5rem',
    'a.width == 10rem',
  ]);
});

test('any text comes back as it was, from a link that zlib can read too', async () => {
  for (const seed of seeds(20)) {
    const { int } = seeded(seed);
    const text = String.fromCharCode(...Array.from({ length: int(0, 300) }, () => int(0, 0xffff)));
    const written = await writeFragment({ text, height: seed });
    expect(written).toMatch(/^#layout=1\.[\w-]+$/);
    expect(await readFragment(written)).toEqual({ text, height: seed });
    expect(JSON.parse(inflateSync(Buffer.from(written.slice(10), 'base64url')))).toEqual({
      text,
      height: seed,
    });
  }
});

test('punctuation from the sentence round a link does no harm', async () => {
  expect(await readFragment(`${fragment}).`)).toEqual(await readFragment(fragment));
});

test('a link that is cut short anywhere is called damaged', async () => {
  for (let length = '#layout='.length; length < fragment.length; length++)
    await expect(readFragment(fragment.slice(0, length))).rejects.toThrow('damaged or has been cut short');
});

test.each(['null', '[]', '{"text":5}', '{'])('a link that holds %s is called damaged', async (json) => {
  await expect(readFragment(pack(json))).rejects.toThrow('damaged');
});

test('odd settings are dropped or brought into range, and the text is kept', async () => {
  const sketch = await readFragment(
    pack('{"text":"[a]","direction":"up","width":1e999,"height":"9","more":1}'),
  );
  expect(sketch).toEqual({ text: '[a]', width: 10_000 });
});

test('a newer link is refused by its version', async () => {
  await expect(readFragment('#layout=2.abc')).rejects.toThrow(
    'The link is version 2, and this playground reads up to version 1',
  );
});

test('links past a limit are refused with that limit', async () => {
  await expect(readFragment(`#layout=1.${'A'.repeat(200_000)}`)).rejects.toThrow('limit is 200,000');
  await expect(readFragment(pack(Buffer.alloc(20_000_000, ' ')))).rejects.toThrow(
    'more than 2,000,000 bytes',
  );
  await expect(readFragment(pack(JSON.stringify({ text: ' '.repeat(500_001) })))).rejects.toThrow(
    'limit is 500,000',
  );
});

test('a link that could not be opened is not written', async () => {
  const { int } = seeded(1);
  const text = Array.from({ length: 200_000 }, () => String.fromCharCode(int(35, 126))).join('');
  await expect(writeFragment({ text })).rejects.toThrow('limit is 200,000. Share a saved file instead.');
});
