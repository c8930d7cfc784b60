import type * as z from 'zod/mini';
import { ATTRIBUTES } from '../anchors/attribute.js';
import { show } from '../errors/checks.js';
import { didYouMean } from '../errors/nearest-name.js';
import { anchor, rem } from './schema.js';
import { readNumber, readQuantity, readRem, respell } from './spelling.js';

export type Schema = z.core.$ZodType;
export type Entries = Record<string, unknown>;

const ATTRIBUTE_NAMES = Object.keys(ATTRIBUTES);
const NOUNS: Record<string, string> = {
  number: 'a number',
  string: 'a string',
  boolean: 'true or false',
  array: 'an array',
};

export function definitionOf(schema: Schema): z.core.$ZodTypes['_zod']['def'] {
  return (schema as z.core.$ZodTypes)._zod.def;
}

export function isObject(value: unknown): value is Entries {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** The schemas that a value may match, with unions spread out. */
export function branchesOf(schema: Schema): Schema[] {
  const definition = definitionOf(schema);
  if (definition.type === 'optional') return branchesOf(definition.innerType);
  return definition.type === 'union' ? definition.options.flatMap(branchesOf) : [schema];
}

function shapeOf(schema: Schema): z.core.$ZodShape {
  return (definitionOf(schema) as z.core.$ZodObjectDef).shape;
}

function choicesOf(schema: Schema): string[] {
  const definition = definitionOf(schema);
  return definition.type === 'enum' ? Object.keys(definition.entries) : [];
}

/** The value as the schema's type, if that is plainly what was meant. */
export function coerce(schema: Schema, value: unknown): unknown {
  const { type } = definitionOf(schema);
  if (type === 'array') return Array.isArray(value) ? value : undefined;
  if (type === 'object' || type === 'record') return isObject(value) ? value : undefined;
  if (typeof value !== 'string')
    return typeof value === (type === 'literal' ? 'number' : type) ? value : undefined;
  if (type === 'number' || type === 'literal') return readNumber(value);
  if (type === 'enum') return respell(value, choicesOf(schema));
  if (type === 'boolean') return { true: true, false: false }[respell(value, ['true', 'false']) ?? ''];
  if (schema === rem) return readRem(value);
  if (schema !== anchor) return value;
  const dot = value.lastIndexOf('.') + 1;
  return value.slice(0, dot) + ((dot > 0 && respell(value.slice(dot), ATTRIBUTE_NAMES)) || value.slice(dot));
}

/** A Map, a File or a Promise is called that, since "an object" is what was expected. */
function nameOf(value: unknown): string {
  if (value === undefined) return 'nothing';
  const isSpecial = typeof value === 'object' && value !== null && !Array.isArray(value) && !isObject(value);
  return isSpecial ? `a ${Object.prototype.toString.call(value).slice(8, -1)}` : show(value);
}

/** What is wrong with a string where a number, or a length, was expected. */
function numberHint(text: string, takesRem: boolean): string {
  if (/^[-\d.\s]*,[\d.,\s]*(?:px|rem)?$/i.test(text.slice(0, 40)))
    return ' A comma may mark decimals or thousands: write a point for decimals, and nothing for thousands.';
  const unit = readQuantity(text)?.unit;
  if (unit === undefined) return '';
  return unit === 'rem'
    ? ' This cannot be in rem.'
    : ` The unit ${show(unit)} is unknown.${takesRem ? ' Use px or rem.' : ''}`;
}

export function mismatch(branches: readonly Schema[], value: unknown): string {
  const choices = branches.flatMap(choicesOf);
  const types = branches.map((branch) => definitionOf(branch).type.replace('literal', 'number'));
  const takesRem = branches.includes(rem);
  const nouns = types.flatMap((type) => {
    // A length is called a number. The hint speaks of units to someone who tried one.
    if (takesRem && (type === 'string' || type === 'array')) return [];
    if (type !== 'enum') return NOUNS[type] ?? 'an object';
    // The names of priorities are worth listing only to someone who tried a word.
    return typeof value === 'string' || !types.includes('number') ? `one of ${choices.join(', ')}` : [];
  });
  const hint =
    typeof value === 'string'
      ? (types.includes('number') && numberHint(value, takesRem)) || didYouMean(value, choices)
      : '';
  const found = nameOf(value);
  return `expected ${[...new Set(nouns)].join(' or ')}, found ${found}${hint && `.${hint}`}`;
}

/** How well an object's keys suit a schema. Near misses count, so that a slip finds its hint. */
function suitability(schema: Schema, value: Entries): number {
  const keys = Object.keys(shapeOf(schema));
  const written = Object.keys(value).slice(0, 20);
  return (
    2 * written.filter((key) => respell(key, keys)).length ||
    written.filter((key) => didYouMean(key, keys)).length
  );
}

/** Of the schemas for one type of value, the one that its keys point to. */
export function choose(fitting: readonly Schema[], value: unknown): Schema {
  if (fitting.length === 1 || !isObject(value)) return fitting[0];
  const keys = Object.keys(value);
  return (
    fitting.find((schema) => keys.every((key) => Object.hasOwn(shapeOf(schema), key))) ??
    fitting.reduce((best, next) => (suitability(next, value) > suitability(best, value) ? next : best))
  );
}
