import { waitFor } from 'storybook/test';

/** Retries checks until they pass, for long enough that an animation ends on a busy machine. */
export async function eventually(check: () => unknown): Promise<void> {
  await waitFor(check, { timeout: 10_000, onTimeout: (error) => error });
}
