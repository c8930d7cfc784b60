/** A Vitest reporter that ends the output with one plain line of totals. */
export default class TotalsReporter {
  onTestRunEnd(modules, unhandledErrors) {
    const states = modules.flatMap((module) =>
      [...module.children.allTests()].map((test) => test.result().state),
    );
    const count = (state) => states.filter((own) => own === state).length;
    const failed =
      count('failed') +
      modules.filter((module) => module.errors().length > 0).length +
      unhandledErrors.length;
    const skipped = count('skipped') > 0 ? `, ${count('skipped')} skipped` : '';
    console.log(`${count('passed')} passed, ${failed} failed${skipped}`);
  }
}
