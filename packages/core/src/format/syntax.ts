import type { Axis } from '../anchors/attribute.js';
import type { Relation } from '../anchors/description.js';

/** Every node has the index in the string at which it starts. */
interface Node {
  readonly position: number;
}

export interface NameNode extends Node {
  readonly name: string;
}

/** A number, or the name of a metric or a view. */
export interface ValueNode extends Node {
  readonly value: number | string;
  /** Whether the number is a share of the parent's size, in hundredths. */
  readonly percent?: boolean;
  /** The unit after the number, if it has one. */
  readonly unit?: 'px' | 'rem';
  /** What follows the name after dots, as in `card.margins.top`. */
  readonly path?: readonly NameNode[];
}

export interface OperationNode extends ValueNode {
  readonly operator: '+' | '-' | '*' | '/';
}

export interface PredicateNode extends Node {
  readonly relation: Relation;
  readonly value: ValueNode;
  /** The arithmetic that follows the value. */
  readonly operations: readonly OperationNode[];
  readonly priority?: ValueNode;
}

export interface ViewNode extends NameNode {
  readonly predicates: readonly PredicateNode[];
  /** The chain inside a group. Its outer connections go to the group's edges. */
  readonly group?: ChainNode;
}

/** `flush` is no dash, `standard` one, `custom` has predicates between two, `equal` is `~` and `none` is `->`. */
export interface ConnectionNode extends Node {
  readonly kind: 'flush' | 'standard' | 'custom' | 'equal' | 'none';
  readonly predicates: readonly PredicateNode[];
}

export interface ChainNode extends Node {
  /** The views of each pair of brackets, with ranges spelt out. */
  readonly views: readonly (readonly ViewNode[])[];
  /** `between[i]` joins `views[i]` to `views[i + 1]`. */
  readonly between: readonly ConnectionNode[];
  /** The connections to the parent's edges, where the string has a `|`. */
  readonly fromParent?: ConnectionNode;
  readonly toParent?: ConnectionNode;
}

export interface ChainLine extends ChainNode {
  readonly kind: 'chain';
  readonly axes: readonly Axis[];
}

/** `Z:|[a][b]` */
export interface DepthLine extends ChainNode {
  readonly kind: 'depth';
}

/** `C:a.top(b.bottom)`. Each of `anchors` is an attribute's name with its predicates. */
export interface ExplicitLine extends Node {
  readonly kind: 'explicit';
  readonly view: NameNode;
  readonly anchors: readonly ViewNode[];
}

export type LineNode = ChainLine | DepthLine | ExplicitLine;

export interface VisualFormat {
  readonly text: string;
  /** Blank lines and comments are left out. */
  readonly lines: readonly (LineNode & { readonly source: string })[];
  /** Every view or group that is named in brackets or after `C:`. */
  readonly views: readonly ViewNode[];
  /** How many views and values it holds. */
  readonly size: number;
}
