import type { LayoutItem } from '../anchors/item.js';
import { DEEPEST_GROUP } from './limits.js';
import { Site } from './site.js';
import type { ChainNode, NameNode, VisualFormat } from './syntax.js';

/** What the names in a format string, and its `|`, stand for. */
export interface FormatScope {
  item(name: string): LayoutItem | undefined;
  names(): Iterable<string>;
  parentOf(item: LayoutItem): LayoutItem & { readonly margins: LayoutItem };
  isView(item: LayoutItem): boolean;
  /** The item that has a group's name already, or else a new guide beside the group's first member. */
  group(name: string, first: LayoutItem): LayoutItem;
}

interface Group {
  readonly site: Site;
  readonly position: number;
  readonly chain: ChainNode;
  guide?: LayoutItem;
}

/** What each group's guide holds. It outlives the call, so that a later `Z:` line can name the group. */
const members = new WeakMap<LayoutItem, () => LayoutItem[]>();

/** A scope's names with the groups that a set of formats adds, which any of them may use. */
export class FormatNames {
  readonly scope: FormatScope;
  private readonly groups = new Map<string, Group>();

  constructor(scope: FormatScope) {
    this.scope = scope;
  }

  declare({ text, views }: VisualFormat): void {
    for (const { name, position, group: chain } of views) {
      if (chain === undefined) continue;
      const site = new Site(text, text);
      if (this.groups.has(name)) site.fail(position, `There is already a group named "${name}".`);
      this.groups.set(name, { site, position, chain });
    }
  }

  find(name: string, depth = 0): LayoutItem | undefined {
    const group = this.groups.get(name);
    if (group === undefined) return this.scope.item(name);
    if (group.guide) return group.guide;
    const { site, position, chain } = group;
    if (depth > DEEPEST_GROUP)
      site.fail(position, `The group "${name}" holds itself, or nests over ${DEEPEST_GROUP} deep.`);
    const guide = this.scope.group(name, this.get(site, chain.views[0][0], depth + 1));
    if (this.scope.isView(guide))
      site.fail(position, `"${name}" is a view, and a group is a guide. Give the group another name.`);
    members.set(guide, () => chain.views.flat().map((view) => this.get(site, view)));
    return (group.guide = guide);
  }

  get(site: Site, node: NameNode, depth = 0): LayoutItem {
    return this.find(node.name, depth) ?? site.unknown(node, 'a view', this.all());
  }

  membersOf(guide: LayoutItem): LayoutItem[] | undefined {
    return members.get(guide)?.();
  }

  all(): string[] {
    return [...this.scope.names(), ...this.groups.keys()];
  }
}
