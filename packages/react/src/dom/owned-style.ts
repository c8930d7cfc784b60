export type StyledElement = Element & ElementCSSInlineStyle;

interface Claim {
  /** The user's inline value. */
  own: string;
  /** Ours, or `null` while the user's shows. */
  written: string | null;
}

/** Browsers shorten long fractions when they give a length back. */
function sameValue(read: string, written: string): boolean {
  if (read === written) return true;
  return (
    read.endsWith('px') &&
    written.endsWith('px') &&
    Math.abs(parseFloat(read) / parseFloat(written) - 1) < 1e-5
  );
}

/** The inline styles that we set on an element, and the user's values that they cover. */
export class OwnedStyle {
  private readonly style: CSSStyleDeclaration;
  private readonly claims = new Map<string, Claim>();

  constructor(element: StyledElement) {
    this.style = element.style;
  }

  set(property: string, value: string): void {
    let claim = this.claims.get(property);
    if (claim === undefined)
      this.claims.set(property, (claim = { own: this.style.getPropertyValue(property), written: null }));
    if (claim.written === value) return;
    claim.written = value;
    this.style.setProperty(property, value);
  }

  /** Sets the value, or with `null` shows the user's own again. */
  toggle(property: string, value: string | null): void {
    if (value === null) this.release(property);
    else this.set(property, value);
  }

  release(property: string): void {
    const claim = this.claims.get(property);
    if (claim === undefined || claim.written === null) return;
    claim.written = null;
    this.style.setProperty(property, claim.own);
  }

  /** Notes the values that someone else has written over ours. */
  adopt(): void {
    for (const [property, claim] of this.claims) {
      const value = this.style.getPropertyValue(property);
      if (claim.written !== null && sameValue(value, claim.written)) continue;
      claim.own = value;
      claim.written = null;
    }
  }

  restore(): void {
    this.adopt();
    for (const property of this.claims.keys()) this.release(property);
    this.claims.clear();
  }
}

/** A sliver is added to lengths that binary cannot hold, as browsers truncate them to 1/64 px. */
export function px(length: number): string {
  return `${Number.isInteger(length * 64) ? length : (length + 0.001).toFixed(3)}px`;
}
