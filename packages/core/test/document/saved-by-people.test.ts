import { decodeDocument, loadLayout, readDocument, saveLayout } from '@mortise/core/document';
import { describe, expect, test } from 'vitest';
import { documentWith, errorOf, problemsOf, VERSION_1 } from './documents.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const snake = (word) => word.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

describe('gives the same layout as the clean file', () => {
  test.each([
    ['bytes', (text) => Buffer.from(text)],
    ['an ArrayBuffer', (text) => new TextEncoder().encode(text).buffer],
    ['a view into a larger buffer', (text) => Buffer.from(`junk${text}junk`).subarray(4, -4)],
    ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['a byte-order mark in a string', (text) => `\ufeff${text}`],
    ['UTF-16 LE', (text) => utf16(`\ufeff${text}`)],
    ['UTF-16 BE', (text) => utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 LE with no mark', (text) => utf16(text)],
    ['UTF-16 BE with no mark', (text) => utf16(text).swap16()],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => `// note\n${text}`.replaceAll('\n', '\r')],
    ['no-break spaces for indentation', (text) => text.replace(/^ +/gm, '\u00a0\u3000')],
    ['comments', (text) => `/* a "layout */${text.replaceAll(',\n', ', // it\'s "so\n')}// end`],
    ['trailing commas', (text) => text.replace(/(?<=[\w"}\]])(\s+[}\]])/g, ',$1')],
    ['snake_case', (text) => text.replace(/"[a-z]+[A-Z]\w+"|\.firstBaseline/g, snake)],
    [
      'PascalCase keys',
      (text) =>
        text.replace(
          /"(version|views|stack|axis|first|intrinsicSize)":/g,
          (_, key) => `"${key[0].toUpperCase()}${key.slice(1)}":`,
        ),
    ],
    ['numbers and booleans in quotes', (text) => text.replace(/: (-?[\d.]+|true|false)/g, ': " $1"')],
    [
      'accents decomposed where a name is used',
      (text) => text.replace(/título(?!":)/g, (name) => name.normalize('NFD')),
    ],
    [
      'full-width letters and digits',
      (text) => text.replace('"ltr"', '"ｌｔｒ"').replace(': 12', ': "１２"'),
    ],
    ['lengths in px', (text) => text.replace(/("width": )(\d+)/g, '$1"$2px"')],
    ['priorities by name', (text) => text.replace(': 750', ': "High"').replace(': 1000', ': "required"')],
  ])('%s', (_, vary) => {
    const varied = vary(VERSION_1);
    expect(varied).not.toBe(VERSION_1);
    expect(saveLayout(loadLayout(varied))).toEqual(saveLayout(loadLayout(VERSION_1)));
  });
});

test.each(['constructor', '__proto__', 'toString', 'my_view', 'عنوان', '標題', 'शीर्षक', 'e\u0301', '𝒳'])(
  'a view and a metric may be called %s',
  (name) => {
    const text = `{ "version": 1, "metrics": { "${name}": 7 }, "views": { "${name}": { "hugging": "1" }, "inner": { "parent": "${name}" } },
    "constraints": ["|-${name}-[${name}]|", { "first": "${name}.margins.height", "constant": 4 }] }`;
    for (const source of [text, JSON.parse(text), JSON.stringify(saveLayout(loadLayout(text)))]) {
      const layout = loadLayout(source);
      layout.solve({ width: 100, height: 50 });
      expect(layout.view(name).frame).toEqual({ x: 7, y: 0, width: 93, height: 20 });
      expect(layout.view(name).hugging.vertical).toBe(1);
    }
    expect({}.hugging).toBeUndefined();
  },
);

test('a view called __proto__ is checked like any other', () => {
  expect(problemsOf('{"version":1,"views":{"__proto__":{"hidden":3}},"constraints":[]}')).toEqual([
    'views.__proto__.hidden: expected true or false, found 3',
  ]);
});

test('names keep their case, separators and odd spaces', () => {
  const names = ['my_view', 'myView', 'a\u00a0b', 'a b'];
  const text = JSON.stringify(documentWith({ views: Object.fromEntries(names.map((name) => [name, {}])) }));
  expect(Object.keys(readDocument(text).views)).toEqual(names);
});

test('a format finds a name whose accent is typed the other way, unless both forms are declared', () => {
  const [one, two] = ['\u00e9', 'e\u0301'];
  const first = (views) =>
    loadLayout(documentWith({ views, constraints: [`[${one}(1)]`] })).constraints[0].first[0].item.name;
  expect(first({ [two]: {} })).toBe(two);
  expect(first({ [one]: {}, [two]: {} })).toBe(one);
});

test('decodeDocument gives the text that positions refer to', () => {
  expect(decodeDocument(utf16('\ufeff標題'))).toBe('標題');
});

describe('what is ambiguous is refused with its cause', () => {
  test.each([
    [
      'a legacy code page',
      Buffer.from(VERSION_1, 'latin1'),
      /not valid UTF-8.*legacy code page.*Save it as UTF-8. \(line 16, /,
    ],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), /UTF-32/],
    ['UTF-16 read as UTF-8', utf16(`\ufeff${VERSION_1}`).toString(), /Pass the file's bytes/],
    [
      'a decimal comma',
      documentWith({ margins: '1,500' }),
      /found "1,500". A comma may mark decimals or thousands/,
    ],
    ['an empty number', documentWith({ margins: '' }), /margins: expected a number or an object, found ""/],
    [
      'a key given twice',
      '{"version":1,"views":{"a":{},"a":{}},"constraints":[]}',
      /views.a: this key is given twice/,
    ],
    [
      'two spellings of a key',
      documentWith({ views: { a: { zIndex: 1, z_index: 2 } } }),
      /z_index: this is another spelling of "zIndex"/,
    ],
    [
      'NaN written as null',
      documentWith({ constraints: [{ first: 'title.top', constant: null }] }),
      /constant: expected a number, found null/,
    ],
  ])('%s', (_, source, cause) => {
    expect(errorOf(source).message).toMatch(cause);
  });
});
