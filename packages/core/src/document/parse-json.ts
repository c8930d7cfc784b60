import { createScanner, printParseErrorCode, visit } from 'jsonc-parser';
import { show } from '../errors/checks.js';
import { DocumentError, type DocumentProblem } from './document-error.js';
import { DEEPEST_JSON, MOST_PROBLEMS, MOST_VALUES } from './limits.js';
import { placeIn } from './locate.js';
import { printPath } from './path.js';

const EXPECTED: Record<string, string> = {
  PropertyNameExpected: 'a key in double quotes',
  ValueExpected: 'a value',
  ColonExpected: 'a colon',
  CommaExpected: 'a comma',
  CloseBraceExpected: '"}"',
  CloseBracketExpected: '"]"',
  EndOfFileExpected: 'nothing more',
  UnexpectedEndOfComment: '"*/" to close the comment',
  UnexpectedEndOfString: 'a closing quote on the same line',
  InvalidNumberFormat: 'a number',
  UnexpectedEndOfNumber: 'a number',
  InvalidUnicode: 'four hexadecimal digits after \\u',
  InvalidEscapeCharacter: 'a valid escape after the backslash',
  InvalidCharacter: 'a string without raw tabs or control characters',
};

function explain(code: string, token: string): string {
  const found =
    token === ''
      ? 'the end of the text'
      : token.startsWith('"')
        ? token.slice(0, 40)
        : show(token.slice(0, 40));
  const hint = /^['‘’“”„]/.test(token) ? '. JSON needs straight double quotes.' : '';
  return `expected ${EXPECTED[code] ?? 'JSON'}, found ${found}${hint}`;
}

const ODD_SPACES = /[^\S \t\n\r]|\u200b/g;

/** Byte-order marks and the no-break spaces of pasted text become plain spaces, so positions stay. */
export function plainSpaces(text: string): string {
  if (text.search(ODD_SPACES) < 0) return text;
  const scanner = createScanner(text);
  let plain = '';
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    // Strings and comments stay as they are.
    if (/^["/]/.test(token) || token.search(ODD_SPACES) < 0) continue;
    plain += text.slice(plain.length, scanner.getTokenOffset()) + token.replace(ODD_SPACES, ' ');
  }
  return plain + text.slice(plain.length);
}

/** JSON with comments and trailing commas. Objects have no prototype, so any key is just a key. */
export function parseJson(text: string): unknown {
  const problems: DocumentProblem[] = [];
  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  let key = '';
  const note = (message: string, position: number, length: number, path = ''): void => {
    problems.push({ path, message, ...placeIn(text, position, position + length) });
    if (problems.length >= MOST_PROBLEMS) throw new DocumentError(problems);
  };
  const refuse = (message: string, position: number): never => {
    note(`${message}, which is the limit.`, position, 1);
    throw new DocumentError(problems, 'limit');
  };
  let values = 0;
  const put = (value: unknown, position: number): void => {
    if (++values > MOST_VALUES) refuse(`there are more than ${MOST_VALUES} values`, position);
    const into = open[open.length - 1];
    if (Array.isArray(into)) into.push(value);
    else into[key] = value;
  };
  const begin = (value: (typeof open)[number], position: number): void => {
    put(value, position);
    if (open.push(value) > DEEPEST_JSON + 1) refuse(`brackets nest more than ${DEEPEST_JSON} deep`, position);
  };

  // One slip makes the parser stumble over the tokens after it, so only the first of a run is reported.
  let faultyLine = -1;
  let faultEnd = -1;
  visit(
    text,
    {
      onObjectBegin: (position) => begin(Object.create(null) as Record<string, unknown>, position),
      onArrayBegin: (position) => begin([], position),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: put,
      onObjectProperty: (name, position, length, _line, _column, pathOf) => {
        if (Object.hasOwn(open[open.length - 1], (key = name)))
          note(
            'this key is given twice. Keep one, or rename it.',
            position,
            length,
            printPath([...pathOf(), name]),
          );
      },
      onError: (code, position, length, line) => {
        const follows =
          line === faultyLine || (faultEnd >= 0 && text.slice(faultEnd, position).trim() === '');
        faultyLine = line;
        faultEnd = position + length;
        if (follows) return;
        note(explain(printParseErrorCode(code), text.slice(position, position + length)), position, length);
      },
    },
    { allowTrailingComma: true },
  );
  if (problems.length > 0) throw new DocumentError(problems);
  return top[0];
}
