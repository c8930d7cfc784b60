/** Running totals of the solver's work. Tests and benchmarks count these instead of timing. */
export const work = {
  solves: 0,
  rowsCompiled: 0,
  stepsRun: 0,
  /** Of the curves that steps have made. */
  points: 0,
  /** Of the sparse simplex, with the numbers that it read. */
  pivots: 0,
  visits: 0,
  kiwiSolves: 0,
  kiwiTerms: 0,
  /** Tracks and items that the grid compiler has laid out. */
  placed: 0,
};
