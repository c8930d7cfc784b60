import type * as z from 'zod/mini';
import { show } from '../errors/checks.js';
import { didYouMean } from '../errors/nearest-name.js';
import { branchesOf, choose, coerce, definitionOf, mismatch, type Entries, type Schema } from './branches.js';
import type { Path } from './path.js';
import type { Problems } from './problems.js';
import { metrics } from './schema.js';
import { respell } from './spelling.js';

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
      const hint = didYouMean(written.replace(/[-_]/g, ''), keys);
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
    // JSON.stringify writes NaN as null, which must not pass for an equation's default.
    const absent = inner === undefined || (inner === null && key !== 'multiplier' && key !== 'constant');
    if (isOptional && absent) continue;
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
  const branch = choose(fitting, value);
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
      ? definition.values.join(' or ')
      : code === 'invalid_type'
        ? 'a finite number'
        : message;
  return problems.add(path, `expected ${expected}, found ${show(value)}`);
}
