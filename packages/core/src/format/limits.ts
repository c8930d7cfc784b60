/** How many views one string may name, ranges included, and how many constraints one call may make. */
export const MOST_CONSTRAINTS = 100_000;
export const LONGEST_RANGE = 10_000;
/** How many groups may lie inside one another. */
export const DEEPEST_GROUP = 100;
/** How many operators one value may have. */
export const MOST_OPERATIONS = 100;
