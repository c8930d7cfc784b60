import type * as z from 'zod/mini';
import { ATTRIBUTES } from '../anchors/attribute.js';
import { show } from '../errors/checks.js';
import { didYouMean } from '../errors/nearest-name.js';
import type { Path } from './path.js';
import type { Problems } from './problems.js';
import { anchor, metrics } from './schema.js';
import { readNumber, respell } from './spelling.js';

type Schema = z.core.$ZodType;
type Entries = Record<string, unknown>;

const ATTRIBUTE_NAMES = Object.keys(ATTRIBUTES);
const NOUNS: Record<string, string> = {
  number: 'a number',
  string: 'a string',
  boolean: 'true or false',
  array: 'an array',
};

function definitionOf(schema: Schema): z.core.$ZodTypes['_zod']['def'] {
  return (schema as z.core.$ZodTypes)._zod.def;
}

export function isObject(value: unknown): value is Entries {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** The schemas that a value may match, with unions spread out. */
function branchesOf(schema: Schema): Schema[] {
  const definition = definitionOf(schema);
  if (definition.type === 'optional') return branchesOf(definition.innerType);
  return definition.type === 'union' ? definition.options.flatMap(branchesOf) : [schema];
}

function choicesOf(schema: Schema): string[] {
  const definition = definitionOf(schema);
  return definition.type === 'enum' ? Object.keys(definition.entries) : [];
}

/** The value as the schema's type, if that is plainly what was meant. */
function coerce(schema: Schema, value: unknown): unknown {
  const { type } = definitionOf(schema);
  if (type === 'array') return Array.isArray(value) ? value : undefined;
  if (type === 'object' || type === 'record') return isObject(value) ? value : undefined;
  if (typeof value !== 'string')
    return typeof value === (type === 'literal' ? 'number' : type) ? value : undefined;
  if (type === 'number' || type === 'literal') return readNumber(value);
  if (type === 'enum') return respell(value, choicesOf(schema));
  if (type === 'boolean') return { true: true, false: false }[respell(value, ['true', 'false']) ?? ''];
  if (schema !== anchor) return value;
  const dot = value.lastIndexOf('.') + 1;
  return value.slice(0, dot) + ((dot > 0 && respell(value.slice(dot), ATTRIBUTE_NAMES)) || value.slice(dot));
}

function mismatch(branches: readonly Schema[], value: unknown): string {
  const choices = branches.flatMap(choicesOf);
  const types = branches.map((branch) => definitionOf(branch).type.replace('literal', 'number'));
  const nouns = types.flatMap((type) => {
    if (type !== 'enum') return NOUNS[type] ?? 'an object';
    // The names of priorities are worth listing only to someone who tried a word.
    return typeof value === 'string' || !types.includes('number') ? `one of ${choices.join(', ')}` : [];
  });
  let hint = typeof value === 'string' ? didYouMean(value, choices) : '';
  if (
    typeof value === 'string' &&
    types.includes('number') &&
    /^[-\d.\s]*,[\d.,\s]*$/.test(value.slice(0, 40))
  )
    hint = ' A comma may mark decimals or thousands: write a point for decimals, and nothing for thousands.';
  const found = value === undefined ? 'nothing' : show(value);
  return `expected ${[...new Set(nouns)].join(' or ')}, found ${found}${hint && `.${hint}`}`;
}

/** How well an object's keys suit a schema. Near misses count, so that a slip finds its hint. */
function suitability(schema: Schema, value: Entries): number {
  const keys = Object.keys((definitionOf(schema) as z.core.$ZodObjectDef).shape);
  let score = 0;
  for (const key of Object.keys(value).slice(0, 20)) score += respell(key, keys) ? 2 : 0;
  return (
    score ||
    Object.keys(value)
      .slice(0, 20)
      .filter((key) => didYouMean(key, keys)).length
  );
}

function conformObject(
  shape: z.core.$ZodShape,
  value: Entries,
  path: Path,
  problems: Problems,
): Entries | undefined {
  const keys = Object.keys(shape);
  const given = new Map<string, string>();
  const hints: string[] = [];
  for (const written of Object.keys(value)) {
    if (value[written] === undefined) continue;
    const key = respell(written, keys);
    if (key === undefined) {
      const hint = didYouMean(written, keys);
      hints.push(hint);
      problems.add(
        [...path, written],
        `unknown key.${hint || ` Expected one of ${keys.join(', ')}.`}`,
        'key',
      );
    } else if (given.has(key)) {
      problems.add(
        [...path, written],
        `this is another spelling of ${show(given.get(key))}, which is given too. Keep one.`,
        'key',
      );
    } else given.set(key, written);
  }
  const result: Entries = {};
  let complete = true;
  for (const key of keys) {
    const written = given.get(key);
    const inner = written === undefined ? undefined : value[written];
    const isOptional = definitionOf(shape[key]).type === 'optional';
    if (isOptional && (inner === undefined || inner === null)) continue;
    const misspelt = inner === undefined && hints.some((hint) => hint.includes(`"${key}"`));
    const read = misspelt ? undefined : conform(shape[key], inner, [...path, written ?? key], problems);
    if (read !== undefined) result[key] = read;
    else if (!isOptional) complete = false;
  }
  return complete || path.length === 0 ? result : undefined;
}

/**
 * A clean copy of a value, in the schema's own spelling and types. Zod judges each number, string
 * and length. The walk is ours because it must go on past a fault, leaving the faulty part out, so
 * that names can be checked in the same run, and because Zod skips a key called `__proto__`.
 */
export function conform(schema: Schema, value: unknown, path: Path, problems: Problems): unknown {
  const branches = branchesOf(schema);
  const fitting = branches.filter((branch) => coerce(branch, value) !== undefined);
  if (fitting.length === 0) return problems.add(path, mismatch(branches, value));
  const branch = fitting.reduce((best, next) =>
    isObject(value) && suitability(next, value) > suitability(best, value) ? next : best,
  );
  const definition = definitionOf(branch);
  if (definition.type === 'object') return conformObject(definition.shape, value as Entries, path, problems);
  if (definition.type === 'record') {
    // A faulty entry keeps its name, so that its uses are not reported as well.
    const isMetrics = branch === metrics;
    return Object.fromEntries(
      Object.entries(value as Entries).map(([name, inner]) => [
        name,
        conform(definition.valueType, isMetrics ? inner : (inner ?? {}), [...path, name], problems) ??
          (isMetrics ? 1 : {}),
      ]),
    );
  }
  if (definition.type === 'array') {
    const items = value as unknown[];
    const { maximum } = (definition.checks?.[0] as z.core.$ZodCheckMaxLength)._zod.def;
    if (items.length > maximum)
      problems.refuse(path, `it has ${items.length} entries, and the limit is ${maximum}.`, 'limit', 'key');
    // A faulty item leaves a hole, so that the others keep their indices.
    const result: unknown[] = [];
    for (let i = 0; i < items.length; i++) {
      const read = conform(definition.element, items[i], [...path, i], problems);
      if (read !== undefined) result[i] = read;
    }
    return result.length > 0 || items.length === 0 ? result : undefined;
  }
  const checked = (branch as z.ZodMiniType).safeParse(coerce(branch, value));
  if (checked.success) return checked.data;
  const [{ code, message }] = checked.error.issues;
  const expected =
    definition.type === 'literal'
      ? definition.values.join()
      : code === 'invalid_type'
        ? 'a finite number'
        : message;
  return problems.add(path, `expected ${expected}, found ${show(value)}`);
}
