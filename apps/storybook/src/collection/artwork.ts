import type { Photo } from '../recipes/photo-grid.js';

export function numbers(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

/** A number from 0 to 1 that is always the same for the same arguments. */
export function noise(seed: number, salt: number): number {
  const wave = Math.sin(seed * 127.1 + salt * 311.7) * 43758.5453;
  return wave - Math.floor(wave);
}

/** The address of a small landscape, drawn from a number. */
export function artwork(seed: number): string {
  const hue = (seed * 47 + 200) % 360;
  const pick = (salt: number, from: number, to: number): number =>
    Math.round(from + noise(seed, salt) * (to - from));
  const hills = [0, 1, 2].map((layer) => {
    const [a, b, c] = [1, 2, 3].map((salt) => pick(layer * 3 + salt, 38, 62) + layer * 15);
    return `<path d="M0 ${a}Q25 ${b - 14} 50 ${b}T100 ${c}V100H0" fill="hsl(${hue + 20} 42% ${56 - layer * 15}%)"/>`;
  });
  const sky = `<linearGradient id="s" x2="0" y2="1"><stop stop-color="hsl(${hue} 70% 72%)"/><stop offset=".7" stop-color="hsl(${hue + 50} 90% 88%)"/></linearGradient>`;
  const sun = `<circle cx="${pick(20, 20, 80)}" cy="${pick(21, 20, 38)}" r="${pick(22, 7, 13)}" fill="#fffbe8"/>`;
  return `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">${sky}<rect width="100" height="100" fill="url(#s)"/>${sun}${hills.join('')}</svg>`,
  )}`;
}

export function photos(count: number): Photo[] {
  return numbers(count).map((id) => ({ id, title: `Landscape ${id + 1}`, src: artwork(id) }));
}
