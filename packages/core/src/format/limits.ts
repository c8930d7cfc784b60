/** How many constraints one call may make. */
export const MOST_CONSTRAINTS = 100_000;
/** How many views and values one string may hold, with its ranges spelt out. */
export const LARGEST_FORMAT = 100_000;
export const LONGEST_RANGE = 10_000;
/** A range copies its name for each view. */
export const LONGEST_RANGE_NAME = 200;
/** How many groups may lie inside one another. */
export const DEEPEST_GROUP = 100;
/** How many operators one value may have. */
export const MOST_OPERATIONS = 30;
