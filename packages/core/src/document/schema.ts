import * as z from 'zod/mini';
import { ATTRIBUTES, type Attribute } from '../anchors/attribute.js';
import { MOST_REM } from '../anchors/length.js';
import { Priority, type PriorityName } from '../anchors/priority.js';
import { LARGEST_NUMBER } from '../errors/checks.js';
import { DIRECTIONS } from '../format/describe.js';
import { MOST_CONSTRAINTS } from '../format/limits.js';
import { ALIGNMENTS, DISTRIBUTIONS } from '../stack/stack-options.js';
import { VERSION } from './layout-document.js';
import { MOST_TERMS, MOST_VIEWS } from './limits.js';

/** What editors show beside each key, and the names of the JSON Schema's definitions. */
export const annotations = z.registry<{ id?: string; title?: string; description?: string }>();

function named<Schema extends z.ZodMiniType>(id: string, schema: Schema): Schema {
  annotations.add(schema, { id });
  return schema;
}

function required<Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema {
  const copy = z.clone(schema);
  annotations.add(copy, { description });
  return copy;
}

function optional<Schema extends z.ZodMiniType>(
  schema: Schema,
  description: string,
): z.ZodMiniOptional<Schema> {
  const wrapped = z.optional(schema);
  annotations.add(wrapped, { description });
  return wrapped;
}

/** A check's message completes "expected …". */
function between(least: number, most: number, expected: string): z.ZodMiniNumber {
  return z.number().check(z.gte(least, expected), z.lte(most, expected));
}

const number = named('number', between(-LARGEST_NUMBER, LARGEST_NUMBER, 'a number between -1e12 and 1e12'));
const size = named('size', between(0, LARGEST_NUMBER, 'a number from 0 to 1e12'));
/** A length in rem. It is a schema of its own so that the reader can mend its spelling. */
export const rem = named(
  'rem',
  z.string().check(
    z.refine((text) => Math.abs(parseFloat(text)) <= MOST_REM, 'a length between -1e8rem and 1e8rem'),
    z.regex(/^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?rem$/),
  ),
);
const length = named('length', z.union([number, rem]));
const PRIORITY = 'a priority above 0 and at most 1000';
const priority = named(
  'priority',
  z.union([
    z.number().check(z.gt(0, PRIORITY), z.lte(1000, PRIORITY)),
    z.enum(Object.keys(Priority) as PriorityName[]),
  ]),
);
const priorities = named(
  'priorities',
  z.union([priority, z.strictObject({ horizontal: z.optional(priority), vertical: z.optional(priority) })]),
);
const inset = z.optional(length);
const insets = named(
  'insets',
  z.union([length, z.strictObject({ top: inset, leading: inset, bottom: inset, trailing: inset })]),
);
const attribute = named('attribute', z.enum(Object.keys(ATTRIBUTES) as Attribute[]));
const names = z.array(z.string()).check(z.maxLength(MOST_VIEWS));
export const metrics = z.record(z.string(), length);

const stack = named(
  'stack',
  z.strictObject({
    axis: optional(z.enum(['horizontal', 'vertical']), 'Default: horizontal.'),
    distribution: optional(z.enum(DISTRIBUTIONS), 'How the room along the axis is shared. Default: fill.'),
    alignment: optional(z.enum(ALIGNMENTS), 'Where views sit across the axis. Default: fill.'),
    spacing: optional(length, 'The gap between neighbours. Default: 0.'),
    marginsRelative: optional(z.boolean(), "Arranges the views inside the stack's margins."),
    baselineRelative: optional(z.boolean(), 'In a vertical stack, gaps run between baselines.'),
    arranged: optional(names, "The views, in order. One with no parent is the stack's child."),
  }),
);

const settings = {
  intrinsicSize: optional(
    z.strictObject({ width: z.optional(size), height: z.optional(size) }),
    'The size of its content. A side that is left out has none.',
  ),
  hugging: optional(priorities, 'How hard it resists growing past its intrinsic size. Default: 250.'),
  compressionResistance: optional(
    priorities,
    'How hard it resists shrinking below its intrinsic size. Default: 750.',
  ),
  firstBaseline: optional(number, 'From its top, at its intrinsic height.'),
  lastBaseline: optional(number, 'From its top, at its intrinsic height.'),
  hidden: optional(z.boolean(), 'In a stack, a hidden view takes no room.'),
  spacingAfter: optional(length, "In a stack, the gap after it, in place of the stack's spacing."),
  spacer: optional(z.boolean(), 'In a stack, spacers share the spare room equally.'),
  zIndex: optional(number, 'A higher one paints above its siblings.'),
  stack: optional(stack, 'Makes it a stack view.'),
};

const view = named(
  'view',
  z.strictObject({
    parent: optional(z.string(), 'Default: the stack that arranges it, or else the root.'),
    margins: optional(insets, 'The insets of its margins guide. Default: 8.'),
    ...settings,
    afterConstraints: optional(
      between(0, MOST_CONSTRAINTS, 'a count of constraints').check(z.multipleOf(1, 'a whole number')),
      'How many entries of "constraints" win a conflict with its stack or its required size. Default: 0.',
    ),
  }),
);

/** An anchor's path. It is a schema of its own so that the reader can mend its spelling. */
export const anchor = named('anchor', z.string());
const term = z.strictObject({
  anchor,
  multiplier: optional(number, 'Default: 1.'),
  margins: optional(z.boolean(), "Takes the anchor from the view's margins."),
});
const side = named(
  'side',
  z.union([anchor, z.array(z.union([anchor, term])).check(z.maxLength(MOST_TERMS))]),
);

const equation = named(
  'equation',
  z.strictObject({
    id: optional(z.string(), 'A unique name to find it by.'),
    first: required(
      side,
      'An anchor, such as "title.width" or "row.margins.leading", or an array to add up.',
    ),
    relation: optional(z.enum(['==', '<=', '>=']), 'Default: ==.'),
    second: optional(side, 'An anchor, or an array to add up.'),
    multiplier: optional(number, 'Multiplies "second". Default: 1.'),
    constant: optional(
      z.union([length, z.array(length).check(z.maxLength(MOST_TERMS))]),
      'A length, or an array to add up. Is added to "second". Default: 0.',
    ),
    priority: optional(priority, 'Default: 1000.'),
    active: optional(z.boolean(), 'One that is switched off keeps its place. Default: true.'),
    origin: optional(z.string(), 'Where it came from, for reports.'),
    sameOrigin: optional(z.boolean(), 'Takes the origin of the equation before it.'),
  }),
);

const format = named(
  'format',
  z.strictObject({
    format: required(z.string(), 'Lines of the Visual Format Language.'),
    align: optional(
      z.union([attribute, z.array(attribute).check(z.maxLength(12))]),
      "Anchors of the other axis, made equal across the chain's views.",
    ),
    direction: optional(z.enum(DIRECTIONS), 'Which way H: runs. Default: leadingToTrailing.'),
    metrics: optional(metrics, "Added to the document's own."),
  }),
);

/** The one source of the reader's checks and of layout.schema.json. */
export const documentSchema = z.strictObject({
  $schema: optional(z.string(), 'Where an editor finds this schema.'),
  version: required(
    z.literal([1, VERSION]),
    'The version of the file format. Version 2 adds lengths with units.',
  ),
  direction: optional(z.enum(['ltr', 'rtl']), 'Default: ltr.'),
  margins: optional(insets, "The root's margins. Default: 20."),
  metrics: optional(metrics, 'Named numbers and lengths for format strings.'),
  root: optional(z.strictObject(settings), "The container's other settings."),
  views: required(z.record(z.string(), view), 'The views by name. "root" names the container.'),
  guides: optional(
    z.record(z.string(), z.strictObject({ parent: optional(z.string(), 'Default: the root.') })),
    'Rectangles to constrain against, by name.',
  ),
  order: optional(
    names,
    'The order of views and guides, which settles ties. Default: as listed, views first.',
  ),
  constraints: required(
    z.array(z.union([z.string(), equation, format])).check(z.maxLength(MOST_CONSTRAINTS)),
    'Format strings and equations. In a conflict, the later one breaks.',
  ),
});
annotations.add(documentSchema, { title: 'Mortise layout document' });
