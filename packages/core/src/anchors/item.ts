import { anchorOf, type HorizontalAnchor, type SizeAnchor, type VerticalAnchor } from './anchor.js';
import { anchorsOf, Center, Dimensions, Edges } from './shorthands.js';

/** Anything that has anchors: a view, a guide, or what a React hook returns for one. */
export abstract class LayoutItem {
  abstract readonly name: string;

  get left(): HorizontalAnchor {
    return anchorOf(this, 'left');
  }

  get right(): HorizontalAnchor {
    return anchorOf(this, 'right');
  }

  get leading(): HorizontalAnchor {
    return anchorOf(this, 'leading');
  }

  get trailing(): HorizontalAnchor {
    return anchorOf(this, 'trailing');
  }

  get centerX(): HorizontalAnchor {
    return anchorOf(this, 'centerX');
  }

  get top(): VerticalAnchor {
    return anchorOf(this, 'top');
  }

  get bottom(): VerticalAnchor {
    return anchorOf(this, 'bottom');
  }

  get centerY(): VerticalAnchor {
    return anchorOf(this, 'centerY');
  }

  get firstBaseline(): VerticalAnchor {
    return anchorOf(this, 'firstBaseline');
  }

  get lastBaseline(): VerticalAnchor {
    return anchorOf(this, 'lastBaseline');
  }

  get width(): SizeAnchor {
    return anchorOf(this, 'width');
  }

  get height(): SizeAnchor {
    return anchorOf(this, 'height');
  }

  get edges(): Edges {
    return new Edges(anchorsOf(this, ['top', 'leading', 'bottom', 'trailing']));
  }

  get center(): Center {
    return new Center(anchorsOf(this, ['centerX', 'centerY']));
  }

  get size(): Dimensions {
    return new Dimensions(anchorsOf(this, ['width', 'height']));
  }
}
