/** Bytes of a file, or UTF-16 units of a text. */
export const MOST_BYTES = 20_000_000;
/** Views and guides together. */
export const MOST_VIEWS = 20_000;
/** Anchors in one side of an equation. */
export const MOST_TERMS = 1000;
/** Brackets inside one another in JSON text. A valid document needs five. */
export const DEEPEST_JSON = 32;
/** Reading stops after this many. */
export const MOST_PROBLEMS = 100;
/** How many unknown names get a suggestion, each of which is a search through every name. */
export const MOST_HINTS = 30;
/** Numbers, strings, objects and arrays in JSON text. */
export const MOST_VALUES = 1_500_000;
