import { format, resolveConfig } from 'prettier';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { annotations, documentSchema } from '../../src/document/schema.js';
import { VIEW_DEFAULTS } from '../../src/model/view-options.js';
import cases from '../cases/layouts.json';
import { documentWith, VERSION_1, VERSION_2 } from './documents.js';

const filepath = fileURLToPath(new URL('../../layout.schema.json', import.meta.url));
const published = () => JSON.parse(readFileSync(filepath, 'utf8'));

test('the published JSON Schema is current (vitest --update rewrites it)', async () => {
  const schema = z.toJSONSchema(documentSchema, { target: 'draft-7', metadata: annotations });
  const text = await format(JSON.stringify(schema), { ...(await resolveConfig(filepath)), filepath });
  await expect(text).toMatchFileSnapshot(filepath);
});

test('the published JSON Schema takes clean documents and marks slips', () => {
  const accepts = (document) => z.fromJSONSchema(published()).safeParse(document).success;
  expect(
    [JSON.parse(VERSION_1), JSON.parse(VERSION_2), ...cases.map(({ document }) => document)].filter(
      (each) => !accepts(each),
    ),
  ).toEqual([]);
  const slips = [
    { version: 3 },
    { margins: '2em' },
    { views: { a: { huging: 1 } } },
    { views: { a: { hugging: 1001 } } },
    { constraints: [{}] },
  ];
  expect(slips.map(documentWith).filter(accepts)).toEqual([]);
});

test('every setting of a view has a key in the schema', () => {
  expect(Object.keys(published().definitions.view.properties)).toEqual(
    expect.arrayContaining(Object.keys(VIEW_DEFAULTS)),
  );
});
