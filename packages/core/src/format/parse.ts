import { AXES } from '../anchors/attribute.js';
import { show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import { DEEPEST_GROUP, LONGEST_RANGE, LONGEST_RANGE_NAME } from './limits.js';
import { parseGap, parseList } from './parse-predicates.js';
import { Scanner } from './scanner.js';
import type { ChainNode, ConnectionNode, LineNode, ViewNode, VisualFormat } from './syntax.js';

class Parser extends Scanner {
  readonly views: ViewNode[] = [];

  line(): LineNode {
    const { position } = this;
    const prefix = this.match(/HV|VH|[HVZC]/y);
    if (prefix !== undefined && !this.takes(':')) this.expected(`a colon after "${prefix}"`);
    if (prefix === 'C') return this.explicit(position);
    const chain = { ...this.chain(0), position };
    if (!this.atLineEnd) this.expected('nothing after the closing "|"');
    if (prefix === 'Z') return { kind: 'depth', ...chain };
    const axes = AXES.filter((_, i) => (prefix ?? 'H').includes('HV'[i]));
    return { kind: 'chain', axes, ...chain };
  }

  private explicit(position: number): LineNode {
    const view = { position: this.position, name: this.name("a view's name"), predicates: [] };
    const anchors: ViewNode[] = [];
    this.views.push(view);
    do {
      if (!this.takes('.')) this.expected('an anchor, such as .top(8)');
      anchors.push({
        position: this.position,
        name: this.name('an anchor'),
        predicates: parseList(this) ?? this.expected('a list, such as (8)'),
      });
    } while (!this.atLineEnd);
    return { kind: 'explicit', position, view, anchors };
  }

  /** A line's chain has a depth of 0. A group's has no bars, and runs up to the "]" or "," after it. */
  private chain(depth: number): ChainNode {
    const { position } = this;
    if (depth > DEEPEST_GROUP) this.fail(`Groups may nest at most ${DEEPEST_GROUP} deep.`);
    const fromParent = depth > 0 || this.takes('|') ? this.connection() : undefined;
    const views = [this.brackets(depth)];
    const between: ConnectionNode[] = [];
    while (depth > 0 || !this.atLineEnd) {
      const connection = this.connection();
      if (depth > 0 ? !this.sees(/\[/y) : this.takes('|'))
        return { position, views, between, fromParent, toParent: connection };
      if (!this.sees(/\[/y)) this.expected('a view or "|"');
      between.push(connection);
      views.push(this.brackets(depth));
    }
    return { position, views, between, fromParent };
  }

  private connection(): ConnectionNode {
    const { position } = this;
    const mark = this.match(/->(?=\s*[[\]|])|[-~]/y);
    if (mark === undefined || mark === '->')
      return { position, kind: mark ? 'none' : 'flush', predicates: [] };
    const bare = !this.sees(/[^[\]|,\n\r]/y);
    const predicates = bare ? [] : parseGap(this);
    if (!bare) this.close(mark, 'gap');
    return { position, kind: mark === '~' ? 'equal' : bare ? 'standard' : 'custom', predicates };
  }

  /** A list also serves the names before it that have none. */
  private brackets(depth: number): ViewNode[] {
    if (!this.takes('[')) this.expected('a view, such as [title]');
    const views: { -readonly [Key in keyof ViewNode]: ViewNode[Key] }[] = [];
    let served = 0;
    do {
      const { position } = this;
      const names = this.range(this.name("a view's name"), position);
      this.grow(names.length);
      const predicates = parseList(this);
      const group = names.length === 1 && this.takes(':') ? this.chain(depth + 1) : undefined;
      for (const name of names) {
        const view = { position, name, predicates: [], group };
        views.push(view);
        this.views.push(view);
      }
      while (predicates && served < views.length) views[served++].predicates = predicates;
    } while (this.takes(','));
    this.close(']', 'view');
    return views;
  }

  private range(name: string, position: number): string[] {
    if (!this.takes('..')) return [name];
    const digits = /\d{1,15}$/.exec(name)?.[0];
    const count = Number(this.match(/\d+/y) ?? this.expected('the last number')) - Number(digits) + 1;
    if (digits === undefined || !(count >= 1 && count <= LONGEST_RANGE))
      this.fail(`A range counts up, as in item1..5, through at most ${LONGEST_RANGE} views.`, position);
    if (name.length > LONGEST_RANGE_NAME)
      this.fail(`A range's name may have at most ${LONGEST_RANGE_NAME} characters.`, position);
    const stem = name.slice(0, -digits.length);
    return Array.from({ length: count }, (_, i) => stem + `${+digits + i}`.padStart(digits.length, '0'));
  }
}

/** Reads a Visual Format Language string into a syntax tree, or throws a `VisualFormatError`. */
export function parseVisualFormat(text: string): VisualFormat {
  if (typeof text !== 'string')
    throw new LayoutError('invalid-argument', `A format must be a string, but is ${show(text)}.`);
  const parser = new Parser(text);
  const lines = [];
  if (text.trim() === '') parser.expected('a view, such as [title]');
  do {
    if (parser.atLineEnd) continue;
    const line = parser.line();
    lines.push({ ...line, source: text.slice(line.position, parser.end) });
  } while (parser.match(/\s+/y));
  return { text, lines, views: parser.views, size: parser.size };
}
