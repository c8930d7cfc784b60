import { describe, expect, test } from 'vitest';
import { documentWith, errorOf, marksOf, problemsOf } from './documents.js';

const view = (title) => documentWith({ views: { title, badge: {} } });
const constraint = (...constraints) => documentWith({ constraints });

describe('a problem gives the path, what was expected and what was found', () => {
  test.each(
    [
      [
        view({ hugging: { horizontal: true } }),
        'views.title.hugging.horizontal: expected a number, found true',
      ],
      [view({ hugging: [] }), 'views.title.hugging: expected a number or an object, found an array'],
      [
        view({ hugging: 1001 }),
        'views.title.hugging: expected a priority above 0 and at most 1000, found 1001',
      ],
      [
        view({ hugging: { vertical: 'hihg' } }),
        'views.title.hugging.vertical: expected a number or one of required, high, low, fitting, found "hihg". Did you mean "high"?',
      ],
      [
        view({ intrinsicSize: { width: -1 } }),
        'views.title.intrinsicSize.width: expected a number from 0 to 1e12, found -1',
      ],
      [view({ firstBaseline: NaN }), 'views.title.firstBaseline: expected a finite number, found NaN'],
      [view({ hidden: 'constructor' }), 'views.title.hidden: expected true or false, found "constructor"'],
      [view({ huging: 1 }), 'views.title.huging: unknown key. Did you mean "hugging"?'],
      [
        view({ intrinsic_sise: {} }),
        'views.title.intrinsic_sise: unknown key. Did you mean "intrinsicSize"?',
      ],
      [
        view({ margins: { left: 1 } }),
        'views.title.margins.left: unknown key. Expected one of top, leading, bottom, trailing.',
      ],
      [view({ parent: 'bagde' }), 'views.title.parent: "bagde" is not a view. Did you mean "badge"?'],
      [
        view({ parent: 'title' }),
        'views.title.parent: "title" cannot lie in "title": the parents would form a cycle.',
      ],
      [
        view({ stack: { arranged: ['badge', 'badge'] } }),
        'views.title.stack.arranged[1]: "badge" is arranged by "title" already.',
      ],
      [
        view({ stack: { arranged: ['root'] } }),
        /^views.title.stack.arranged\[0\]: "title" cannot arrange "root"/,
      ],
      [
        view({ stack: { axis: 'vertical', alignment: 'lastBaseline' } }),
        /^views.title.stack.alignment: "title" is a vertical stack/,
      ],
      [view(5), 'views.title: expected an object, found 5'],
      [
        documentWith({ views: { a: { stack: { arranged: ['b'] } }, b: { parent: 'root' } } }),
        /cannot arrange "b", which does not lie inside it/,
      ],
      [documentWith({ views: { root: {} } }), /^views.root: "root" names the container/],
      [documentWith({ views: { '': {} } }), 'views[""]: a name must not be empty.'],
      [
        documentWith({ guides: { title: {} } }),
        'guides.title: "title" is a view already. Names must be unique.',
      ],
      [
        documentWith({ guides: { g: {}, h: { parent: 'g' } } }),
        'guides.h.parent: "g" is not a view. It is a guide.',
      ],
      [documentWith({ order: ['titel'] }), 'order[0]: "titel" is not a view. Did you mean "title"?'],
      [documentWith({ views: ['title'] }), 'views: expected an object, found an array'],
      [documentWith({ version: undefined }), 'version: expected a number, found nothing'],
      [documentWith({ version: 0 }), 'version: expected 1 or 2, found 0'],
      [{ version: 1, views: {}, constrains: [] }, 'constrains: unknown key. Did you mean "constraints"?'],
      [
        documentWith({ metrics: { gap: 'wide' }, constraints: ['[title(gap)]'] }),
        'metrics.gap: expected a number, found "wide"',
      ],
      [constraint(5), 'constraints[0]: expected a string or an object, found 5'],
      [constraint({}), 'constraints[0].first: expected a string or an array, found nothing'],
      [constraint({ fromat: '[title]' }), 'constraints[0].fromat: unknown key. Did you mean "format"?'],
      [
        constraint({ first: 'titel.width' }),
        'constraints[0].first: "titel" is not a view. Did you mean "title"?',
      ],
      [
        constraint({ first: 'title.widht' }),
        'constraints[0].first: "widht" is not an anchor. Did you mean "width"?',
      ],
      [
        constraint({ first: 'title' }),
        'constraints[0].first: expected an anchor, such as "title.width", found "title".',
      ],
      [
        constraint({ first: 'title.top', relation: '<' }),
        /^constraints\[0\].relation: expected one of ==, <=, >=, found "<"/,
      ],
      [
        constraint({ first: 'title.top', second: 'badge.left' }),
        /^constraints\[0\]: title.top is a vertical position and badge.left/,
      ],
      [
        constraint({ first: ['title.top', 'badge.left'] }),
        /adds a horizontal position to an anchor of another kind/,
      ],
      [constraint({ first: [] }), /expected at least one anchor/],
      [
        constraint({ id: 'a', first: 'title.top' }, { id: 'a', first: 'badge.top' }),
        /^constraints\[1\].id: "a" is the id of an earlier/,
      ],
      [
        constraint('[title]', 'H:|[titel]|'),
        'constraints[1]: "titel" in "H:|[titel]|" is not a view. Did you mean "title"?',
      ],
      [
        constraint('Z:[title][badge]', '[title]', 'Z:[badge][title]'),
        /^constraints\[2\]: "title" would paint above itself/,
      ],
      [constraint('[g]', '[title]', '[g:[nobody]]'), /^constraints\[2\]: "nobody" in/],
      [null, 'expected an object, found null'],
      [new Blob([]), 'expected an object, found a Blob'],
      ['{ "margins": NaN\n}', 'expected JSON, found "NaN"'],
      ['[]', 'expected an object, found an array'],
      ['', 'expected a value, found the end of the text'],
    ].map(([source, problem]) => [problem, source]),
  )('%s', (problem, source) => {
    expect(problemsOf(source)).toEqual([
      typeof problem === 'string' ? problem : expect.stringMatching(problem),
    ]);
  });
});

const FAULTY = `{
  "version": 1, "colour": "red",
  "views": {
    "title": { "compression_resistance": { "horizontal": true }, "parent": "crad" },
    "card": {}
  },
  "constraints": [
    "[card] // \\"\\u00e9\\"\\n[titel]\\n[card(>3)]",
    { "first": "crad.top", "second": "title.tpo", "constant": "wide" },
    { "constant": 1 }
  ]
}`;

test('every problem comes at once, in the order of the text, each marking its own piece', () => {
  expect(marksOf(FAULTY)).toEqual([
    '"colour"',
    'true',
    '"crad"',
    'titel',
    '>',
    '"crad.top"',
    '"title.tpo"',
    '"wide"',
    '{',
  ]);
});

test('the message lists them with their lines and columns, whatever ends a line', () => {
  for (const ending of ['\n', '\r\n', '\r']) {
    const { message, code } = errorOf(FAULTY.replaceAll('\n', ending));
    expect(code).toBe('invalid-document');
    expect(message).toMatch(/^\[mortise\] The document has 9 problems:\n/);
    expect(message).toContain(
      'views.title.compression_resistance.horizontal: expected a number, found true (line 4, column 58)',
    );
  }
});

test('faults in the JSON itself are marked, one a line', () => {
  const text = `{\n "version": 1\n "views": {},\n 'constraints': []\n}`;
  const [comma, quotes] = errorOf(text).problems;
  expect(comma).toMatchObject({ line: 3, column: 2, message: 'expected a comma, found "views"' });
  expect(quotes).toMatchObject({
    line: 4,
    message: expect.stringContaining('JSON needs straight double quotes'),
  });
});

test('a newer version is refused by name, and nothing else is said', () => {
  expect(problemsOf({ version: '3', screens: [] })).toEqual([
    expect.stringMatching(/^version: this document is version 3, which is newer than version 2/),
  ]);
});

describe('limits', () => {
  const many = (count, make) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`v${i}`, make(i)]));
  test.each([
    ['bytes', () => new Uint8Array(20_000_001), 'it has 20000001 bytes, and the limit is 20000000'],
    ['text', () => ' '.repeat(20_000_001), 'the limit is 20000000'],
    ['values', () => `[${'0,'.repeat(1_500_000)}]`, 'more than 1500000 values'],
    [
      'ranges in faulty lines',
      () => documentWith({ constraints: Array(99).fill('[v1..10000]?') }),
      'ranges included',
    ],
    ['brackets', () => '['.repeat(1_000_000), 'nest more than 32 deep'],
    ['views', () => documentWith({ views: many(20_001, () => ({})) }), 'the limit is 20000'],
    [
      'nesting',
      () => documentWith({ views: many(1001, (i) => (i ? { parent: `v${i - 1}` } : {})) }),
      'nest more than 1000 deep',
    ],
    ['constraints', () => documentWith({ constraints: new Array(2 ** 32 - 1) }), 'the limit is 100000'],
    ['one range', () => constraint('[v1..10001]'), 'at most 10000 views'],
    [
      'ranges over many strings',
      () => documentWith({ constraints: Array(5000).fill('[v1..10000]') }),
      'ranges included, which is the limit',
    ],
    [
      'pairs of views',
      () =>
        documentWith({ views: many(1000, () => ({})), constraints: Array(100).fill('[v0..199][v200..599]') }),
      'more than 100000 constraints',
    ],
  ])('there is one on %s', (_, make, message) => {
    expect(errorOf(make()).message).toContain(message);
  });

  test('reading stops after a hundred problems', () => {
    const problems = problemsOf(documentWith({ constraints: Array(5000).fill(5) }));
    expect(problems).toHaveLength(101);
    expect(problems.at(-1)).toBe('reading stopped after 100 problems.');
  });

  test('an object that holds itself, or a huge name, gets a short answer', () => {
    const loop = documentWith({});
    loop.views.title.stack = loop;
    loop.views.badge.parent = 'x'.repeat(1e6);
    expect(errorOf(loop).message.length).toBeLessThan(2000);
  });
});
