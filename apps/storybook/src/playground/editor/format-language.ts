import { StreamLanguage } from '@codemirror/language';

const TOKENS = [
  [/^\/\/.*/, 'comment'],
  [/^(?:HV|[HVZC]):/, 'keyword'],
  [/^@[\p{ID_Continue}.]+/u, 'keyword'],
  [/^\d+(?:\.\d+)?(?:%|px|rem)?/i, 'number'],
  [/^[\p{ID_Start}_$][\p{ID_Continue}$]*/u, 'variableName'],
] as const;

/** Colours format strings. The parser, not this, decides what is valid. */
export const formatLanguage = StreamLanguage.define({
  token(stream) {
    const token = TOKENS.find(([pattern]) => stream.match(pattern));
    if (token === undefined) stream.next();
    return token?.[1] ?? null;
  },
  languageData: { commentTokens: { line: '//' } },
});
