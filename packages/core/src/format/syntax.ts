import type { Axis } from '../anchors/attribute.js';
import type { Relation } from '../anchors/description.js';

/** Every node has the index in the string at which it starts. */
interface Node {
  readonly position: number;
}

/** A number, or the name of a metric or a view. */
export interface ValueNode extends Node {
  readonly value: number | string;
}

export interface PredicateNode extends Node {
  readonly relation: Relation;
  readonly value: ValueNode;
  readonly priority?: ValueNode;
}

export interface ViewNode extends Node {
  readonly name: string;
  readonly predicates: readonly PredicateNode[];
}

/** `flush` is no dash, `standard` is one, and `custom` has predicates between two. */
export interface ConnectionNode extends Node {
  readonly kind: 'flush' | 'standard' | 'custom';
  readonly predicates: readonly PredicateNode[];
}

export interface ChainNode extends Node {
  readonly axis: Axis;
  readonly views: readonly ViewNode[];
  /** `between[i]` joins `views[i]` to `views[i + 1]`. */
  readonly between: readonly ConnectionNode[];
  /** The connections to the parent's edges, where the string has a `|`. */
  readonly fromParent?: ConnectionNode;
  readonly toParent?: ConnectionNode;
}

export interface VisualFormat {
  readonly text: string;
  readonly chains: readonly ChainNode[];
}
