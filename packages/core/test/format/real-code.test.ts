import { parseVisualFormat } from '@mortise/core';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// Other people's strings, which are not part of the repository.
const file = new URL('../../../../../shared/cases/visual-formats.json', import.meta.url);

test.skipIf(!existsSync(file))('every format string from public iOS and macOS projects parses', () => {
  const cases = JSON.parse(readFileSync(file, 'utf8'));
  expect(cases.length).toBeGreaterThan(0);
  for (const { format } of cases) {
    const { lines, views } = parseVisualFormat(format);
    const bracketed = Array.from(format.matchAll(/\[\s*(\w+)/g), ([, name]) => name);
    expect(
      views.map(({ name }) => name),
      format,
    ).toEqual(bracketed);
    expect(
      lines.map(({ axes }) => axes),
      format,
    ).toEqual([[/^\s*V/.test(format) ? 'vertical' : 'horizontal']]);
  }
});
