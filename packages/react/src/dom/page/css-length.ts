import type { Length } from '@mortise/core';

export function cssLength(length: Length): string {
  return typeof length === 'number' ? `${length}px` : length;
}
