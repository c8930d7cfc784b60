/** To a hundredth, which is finer than any screen shows, unless that would make it zero. */
export function printNumber(value: number): string {
  return String(Number(value.toFixed(2)) || Number(value.toPrecision(1)));
}
