import type { Key } from '../data/key-table.js';
import type { Scene } from '../data/scene.js';
import { spanOf } from '../input/auto-scroll.js';
import { neighbour, type Step } from '../input/neighbour.js';
import { isRightToLeft } from '../scroll/viewport.js';
import { centreOf, type Exchange } from './exchange.js';
import type { Member } from './member.js';

/** Whether neither an item nor a section lies that way. */
function isAtEdge({ arrangement, data }: Scene, key: Key, step: Step): boolean {
  const { axis, sign } = step;
  const index = data.indexOf(key);
  if (axis === arrangement.orientation.start && data.sections[data.pathOf(index).section + sign])
    return false;
  const next = neighbour(arrangement, index, step) ?? index;
  return sign * (arrangement.frameOf(next)[axis] - arrangement.frameOf(index)[axis]) <= 0;
}

/** The views that lie wholly on one side of `from`, the nearest first. `sign` is 1 for right and down. */
function viewsBeyond(from: Element, members: Iterable<Member>, { axis, sign }: Step): Member[] {
  const other = axis === 'x' ? 'y' : 'x';
  const [own, ownSides] = [spanOf(from, axis), spanOf(from, other)];
  const costs = [...members].flatMap((member) => {
    if (member.element === null || member.element === from) return [];
    const [span, sides] = [spanOf(member.element, axis), spanOf(member.element, other)];
    const ahead = sign > 0 ? span[0] - own[1] : own[0] - span[1];
    const aside = Math.max(0, sides[0] - ownSides[1], ownSides[0] - sides[1]);
    return ahead > -2 ? [{ member, cost: ahead + 2 * aside }] : [];
  });
  return costs.sort((a, b) => a.cost - b.cost).map(({ member }) => member);
}

/** Takes the item that is lifted in `host` off its edge, to the next view that will have it. Returns whether it did. */
export function stepAcross(exchange: Exchange, host: Member, step: Step): boolean {
  const { element, engine, controller } = host;
  const { key } = controller.reordering;
  const cell = key === undefined ? undefined : engine.stage.itemWith(key);
  if (!cell?.element || element === null || engine.scene === null || !isAtEdge(engine.scene, cell.key, step))
    return false;
  const isMirrored = step.axis === 'x' && isRightToLeft(element);
  const onScreen: Step = isMirrored ? { axis: 'x', sign: step.sign > 0 ? -1 : 1 } : step;
  // The cell may still be on its way to its place.
  const { x, y } = centreOf(cell.element);
  const { frame } = cell.place;
  const pose = cell.pose ?? frame;
  const point = { x, y: y + frame.y - pose.y - engine.scroller.drift.y };
  const target = viewsBeyond(element, exchange.members, onScreen).find((view) =>
    exchange.offer(host, view, point),
  );
  target?.reveal(cell.key);
  return target !== undefined;
}
