import type { Rule } from './layout-rules.js';

const PIXELS = /(-?[\d.]+)px/g;

function tidy(value: number, step: number): number {
  const near = Math.round(value / step) * step;
  return +(Math.abs(near - value) < 0.003 ? near : value).toFixed(4);
}

/** The length that comes to `small` and to `large` pixels at `fontSize` and at a pixel more. */
function lengthThrough(small: number, large: number, fontSize: number): string {
  const rem = tidy(large - small, 1 / 80);
  if (rem === 0) return `${small}px`;
  const pixels = +(small - rem * fontSize).toFixed(2);
  return Math.abs(pixels) < 0.02
    ? `${rem}rem`
    : `calc(${rem}rem ${pixels < 0 ? '-' : '+'} ${Math.abs(pixels)}px)`;
}

/**
 * Joins the rules that were compiled at `fontSize` and at a pixel more into rules that follow it.
 * Lengths are linear in it, so that is exact if the two differ in nothing but their pixels.
 */
export function inRem(small: readonly Rule[], large: readonly Rule[], fontSize: number): Rule[] | undefined {
  const [own, other] = [small, large].map((rules) =>
    rules.flatMap(({ firm, soft }) => [...Object.entries(firm), ...Object.entries(soft)]).join(';'),
  );
  if (own.replaceAll(PIXELS, 'px') !== other.replaceAll(PIXELS, 'px')) return undefined;
  const larger = Array.from(other.matchAll(PIXELS), ([, digits]) => +digits).reverse();
  const join = (styles: Rule['firm']): Rule['firm'] =>
    Object.fromEntries(
      Object.entries(styles).map(([property, value]) => [
        property,
        value.replaceAll(PIXELS, (_, digits: string) => lengthThrough(+digits, larger.pop() ?? 0, fontSize)),
      ]),
    );
  return small.map((rule) => ({ ...rule, firm: join(rule.firm), soft: join(rule.soft) }));
}
