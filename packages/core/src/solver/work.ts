/** Running totals of the solver's work. Tests and benchmarks count these instead of timing. */
export const work = {
  solves: 0,
  rowsCompiled: 0,
  stepsRun: 0,
  kiwiSolves: 0,
  kiwiTerms: 0,
};
