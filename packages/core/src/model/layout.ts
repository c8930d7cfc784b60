import { AXES, type Axis } from '../anchors/attribute.js';
import type { ConstraintDescription } from '../anchors/description.js';
import type { InsetsValue } from '../anchors/insets.js';
import { findAmbiguities, type Ambiguity } from '../diagnosis/ambiguities.js';
import { explain, type Explanation } from '../diagnosis/explain.js';
import { checkChoice, show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import { didYouMean } from '../errors/nearest-name.js';
import { addVisualFormat } from '../format/add-visual-format.js';
import type { VisualFormatOptions } from '../format/describe.js';
import { checkStack } from '../stack/stack-options.js';
import { Guide, type Box } from './box.js';
import { Conflict } from './conflict.js';
import { matches, type ConstraintFilter } from './constraint-filter.js';
import { boxOf, checkDescription, Constraint } from './constraint.js';
import { Engine, type Direction } from './engine.js';
import type { Size } from './frame.js';
import { checkMember, checkParent, subtree } from './tree.js';
import { checkSize, mergeSettings, VIEW_DEFAULTS } from './view-options.js';
import { View, type ViewOptions } from './view.js';

export interface LayoutOptions {
  /** @default 'ltr' */
  readonly direction?: Direction;
  /** The root's margins. @default 20 */
  readonly margins?: InsetsValue;
  /** Called after a solve for each constraint that has newly broken. */
  readonly onConflict?: (conflict: Conflict) => void;
}

export interface GuideOptions {
  /** @default the root */
  readonly parent?: View;
}

type Descriptions = readonly (ConstraintDescription | Descriptions)[];

function flatten(descriptions: unknown): unknown[] {
  return Array.isArray(descriptions) ? descriptions.flat(16) : [descriptions];
}

/** A tree of views, the constraints between them, and the frames that follow. */
export class Layout {
  /** @internal */
  readonly engine = new Engine();
  /** The container. */
  readonly root: View = this.engine.root;
  onConflict: LayoutOptions['onConflict'];
  private currentConflicts: readonly Conflict[] = [];
  private size: Partial<Size> = {};

  constructor({ direction = 'ltr', margins, onConflict }: LayoutOptions = {}) {
    this.direction = direction;
    if (margins !== undefined) this.root.update({ margins });
    this.onConflict = onConflict;
  }

  get direction(): Direction {
    return this.engine.direction;
  }

  set direction(direction: Direction) {
    if (checkChoice(direction, ['ltr', 'rtl'], 'The direction') === this.engine.direction) return;
    this.engine.direction = direction;
    this.engine.treeChanged(this.root);
  }

  /** Every view but the root, in the order they were added. */
  get views(): View[] {
    return this.boxes().filter((box) => box instanceof View);
  }

  get guides(): Guide[] {
    return this.boxes().filter((box) => box instanceof Guide);
  }

  /** The constraints that were added, in order, including those that are switched off. */
  get constraints(): Constraint[] {
    return [...this.engine.listed];
  }

  /** One for each required constraint that gave way in the last solve. */
  get conflicts(): readonly Conflict[] {
    return this.currentConflicts;
  }

  addView(name: string, options: ViewOptions = {}): View {
    this.checkNewName(name);
    return this.register(this.createView(name, options));
  }

  addGuide(name: string, options: GuideOptions = {}): Guide {
    this.checkNewName(name);
    return this.register(this.createGuide(name, options));
  }

  view(name: string): View {
    const box = this.engine.named.get(name);
    if (box instanceof View) return box;
    throw this.unknown(name, 'view', this.engine.named.keys(), box);
  }

  guide(name: string): Guide {
    const box = this.engine.named.get(name);
    if (box instanceof Guide) return box;
    throw this.unknown(name, 'guide', this.engine.named.keys(), box);
  }

  constraint(id: string): Constraint {
    const constraint = this.engine.identified.get(id);
    if (constraint !== undefined) return constraint;
    throw this.unknown(id, 'constraint', this.engine.identified.keys());
  }

  findConstraints(filter: ConstraintFilter): Constraint[] {
    return this.constraints.filter((constraint) => matches(constraint, filter));
  }

  /** Makes descriptions live. If one of them is bad, none is added. */
  add(description: ConstraintDescription): Constraint;
  add(descriptions: Descriptions): Constraint[];
  add(input: ConstraintDescription | Descriptions): Constraint | Constraint[] {
    const { engine } = this;
    let ids: Set<string> | undefined;
    const checked = flatten(input).map((description) => {
      checkDescription(engine, description);
      const { id } = description;
      if (id !== undefined && (engine.identified.has(id) || ids?.has(id))) {
        throw new LayoutError(
          'duplicate-name',
          `There is already a constraint with the id "${id}". Ids must be unique.`,
        );
      }
      if (id !== undefined) (ids ??= new Set()).add(id);
      return description;
    });
    const added = checked.map((description) => {
      const constraint = new Constraint(engine, description, engine.tick(), 0);
      engine.listed.add(constraint);
      if (description.id !== undefined) engine.identified.set(description.id, constraint);
      return constraint;
    });
    return Array.isArray(input) ? added : added[0];
  }

  /** Adds the constraints of Visual Format Language strings, in reading order. */
  addVisualFormat(formats: string | readonly string[], options: VisualFormatOptions = {}): Constraint[] {
    return addVisualFormat(this, formats, options);
  }

  /** Computes every frame. A side that is left out is fitted to the content. */
  solve(size: Partial<Size> = {}): void {
    this.size = checkSize(size, 'size');
    this.engine.solve(this.size);
    const before = this.currentConflicts;
    const { broken } = this.engine.system;
    if (before.length + broken.length === 0) return;
    const known = new Set(before.map((conflict) => conflict.broken));
    const conflicts = broken.flatMap(({ certificate }) =>
      certificate === null ? [] : new Conflict(certificate),
    );
    this.currentConflicts = conflicts;
    for (const conflict of conflicts) if (!known.has(conflict.broken)) this.onConflict?.(conflict);
  }

  /** The positions and sizes that the constraints leave open at the last solve's size. */
  ambiguities(): Ambiguity[] {
    this.catchUp();
    return findAmbiguities(this.engine, true);
  }

  /** Why a view or guide has its frame on one axis. */
  explain(view: View | Guide | string, axis: Axis): Explanation {
    const box = typeof view === 'string' ? (this.engine.named.get(view) ?? this.view(view)) : boxOf(view);
    checkMember(this.engine, box);
    checkChoice(axis, AXES, 'The axis');
    this.catchUp();
    return explain(box, axis);
  }

  /** @internal */
  protected createView(name: string, options: ViewOptions): View {
    const { parent = this.root } = options;
    checkParent(this.engine, name, parent);
    const settings = mergeSettings(name, VIEW_DEFAULTS, options, VIEW_DEFAULTS);
    const stack = options.stack && checkStack(this.engine, name, parent, options.stack);
    const view = new View(this.engine, name, parent, settings);
    if (stack !== undefined) view.arrange(stack);
    return view;
  }

  /** @internal */
  protected createGuide(name: string, { parent = this.root }: GuideOptions): Guide {
    checkParent(this.engine, name, parent);
    return new Guide(this.engine, name, parent);
  }

  private catchUp(): void {
    if (this.engine.changed) this.solve(this.size);
  }

  private boxes(): Box[] {
    return subtree(this.root)
      .slice(1)
      .sort((a, b) => a.order - b.order);
  }

  private register<Added extends Box>(box: Added): Added {
    this.engine.named.set(box.name, box);
    return box;
  }

  private checkNewName(name: unknown): void {
    if (typeof name !== 'string' || name === '') {
      throw new LayoutError(
        'invalid-argument',
        `A name must be a string that is not empty, but is ${show(name)}.`,
      );
    }
    if (this.engine.named.has(name)) {
      throw new LayoutError(
        'duplicate-name',
        `There is already a view or guide named "${name}". Names must be unique.`,
      );
    }
  }

  private unknown(name: string, kind: string, names: Iterable<string>, other?: Box): LayoutError {
    const hint =
      other === undefined
        ? didYouMean(String(name), names)
        : ` It is a ${other instanceof View ? 'view' : 'guide'}.`;
    return new LayoutError('unknown-name', `${show(name)} is not a ${kind} of this layout.${hint}`);
  }
}
