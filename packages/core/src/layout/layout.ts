import type { Axis } from '../anchors/attribute.js';
import type { ConstraintDescription } from '../anchors/description.js';
import type { LengthInsetsValue } from '../anchors/length.js';
import { findAmbiguities, type Ambiguity } from '../diagnosis/ambiguities.js';
import { explainView, type Explanation } from '../diagnosis/explain.js';
import { show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import { didYouMean } from '../errors/nearest-name.js';
import { addVisualFormat } from './add-visual-format.js';
import type { VisualFormatOptions } from '../format/describe.js';
import { GrowingSystem } from '../solver/tails/growing-system.js';
import { stackConstraints } from '../stack/stack-constraints.js';
import { BaseLayout, type GuideOptions } from '../model/base-layout.js';
import { Guide, type Box } from '../model/box.js';
import type { Conflict } from '../model/conflict.js';
import { matches, type ConstraintFilter } from './constraint-filter.js';
import { checkDescription } from '../model/box-of.js';
import { Constraint } from '../model/constraint.js';
import type { Direction, Size } from '../model/frame.js';
import { View, type ViewOptions } from '../model/view.js';

export interface LayoutOptions {
  /** @default 'ltr' */
  readonly direction?: Direction;
  /** The root's margins. @default 20 */
  readonly margins?: LengthInsetsValue;
  /** How many pixels a rem is. @default 16 */
  readonly rootFontSize?: number;
  /** Called after a solve for each constraint that has newly broken. */
  readonly onConflict?: (conflict: Conflict) => void;
}

type Descriptions = readonly (ConstraintDescription | Descriptions)[];

/** A tree of views, the constraints between them, and the frames that follow. */
export class Layout extends BaseLayout {
  onConflict: LayoutOptions['onConflict'];

  constructor({ direction = 'ltr', margins, rootFontSize, onConflict }: LayoutOptions = {}) {
    super(new GrowingSystem());
    this.engine.stackBuilder = stackConstraints;
    this.direction = direction;
    if (rootFontSize !== undefined) this.rootFontSize = rootFontSize;
    if (margins !== undefined) this.root.update({ margins });
    this.onConflict = onConflict;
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
    if (!Array.isArray(input)) return this.enlist(this.checkNew(input));
    const ids = new Set<string>();
    const checked = (input as unknown[]).flat(16).map((description) => this.checkNew(description, ids));
    return checked.map((description) => this.enlist(description));
  }

  /** Adds the constraints of Visual Format Language strings, in reading order. */
  addVisualFormat(formats: string | readonly string[], options: VisualFormatOptions = {}): Constraint[] {
    return addVisualFormat(this, formats, options);
  }

  /** Computes every frame. A side that is left out is fitted to the content. */
  override solve(size: Partial<Size> = {}): void {
    const before = this.conflicts;
    super.solve(size);
    if (this.onConflict === undefined || this.conflicts.length === 0) return;
    const known = new Set(before.map((conflict) => conflict.broken));
    for (const conflict of this.conflicts) if (!known.has(conflict.broken)) this.onConflict(conflict);
  }

  /** The positions and sizes that the constraints leave open at the last solve's size. */
  ambiguities(): Ambiguity[] {
    return findAmbiguities(this);
  }

  /** Why a view or guide has its frame on one axis. */
  explain(view: View | Guide | string, axis: Axis): Explanation {
    return explainView(
      this,
      typeof view === 'string' ? (this.engine.named.get(view) ?? this.view(view)) : view,
      axis,
    );
  }

  /** `ids` are those of the descriptions that come with it. */
  private checkNew(description: unknown, ids?: Set<string>): ConstraintDescription {
    checkDescription(this.engine, description);
    const { id } = description;
    if (id === undefined) return description;
    if (this.engine.identified.has(id) || ids?.has(id)) {
      throw new LayoutError(
        'duplicate-name',
        `There is already a constraint with the id "${id}". Ids must be unique.`,
      );
    }
    ids?.add(id);
    return description;
  }

  private enlist(description: ConstraintDescription): Constraint {
    const { engine } = this;
    const constraint = new Constraint(engine, description, engine.tick(), 0);
    engine.listed.add(constraint);
    if (description.id !== undefined) engine.identified.set(description.id, constraint);
    return constraint;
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
