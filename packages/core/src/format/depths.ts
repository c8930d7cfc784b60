import type { LayoutItem } from '../anchors/item.js';

interface Layer {
  /** The least that it may be. */
  depth: number;
  /** How many of the layers under it have no depth yet. */
  waiting: number;
  readonly above: [layer: Layer, step: number][];
}

/** What `Z:` lines have said about which view paints above which. */
export class Depths {
  private readonly layers = new Map<LayoutItem, Layer>();
  /** Reports the line that last put a view above another. */
  private readonly blame = new Map<Layer, () => never>();

  /** Without `below`, the step is from the parent. */
  add(below: LayoutItem | undefined, view: LayoutItem, step: number, cycle: () => never): void {
    const layer = this.layer(view);
    if (below === undefined) {
      layer.depth = Math.max(layer.depth, step);
      return;
    }
    this.layer(below).above.push([layer, step]);
    layer.waiting++;
    this.blame.delete(layer);
    this.blame.set(layer, cycle);
  }

  /** The lowest depths that keep every step, none of them under the view's `present` one. Call it once. */
  resolve(present: (view: LayoutItem) => number | undefined): Map<LayoutItem, number> {
    const ready: Layer[] = [];
    for (const [view, layer] of this.layers) {
      layer.depth = Math.max(layer.depth, present(view) ?? 0);
      if (layer.waiting === 0) ready.push(layer);
    }
    for (const { depth, above } of ready) {
      for (const [layer, step] of above) {
        layer.depth = Math.max(layer.depth, depth + step);
        if (--layer.waiting === 0) ready.push(layer);
      }
    }
    for (const [layer, cycle] of [...this.blame].reverse()) if (layer.waiting > 0) cycle();
    return new Map(Array.from(this.layers, ([view, { depth }]) => [view, depth]));
  }

  private layer(view: LayoutItem): Layer {
    const layer = this.layers.get(view) ?? { depth: 0, waiting: 0, above: [] };
    this.layers.set(view, layer);
    return layer;
  }
}
