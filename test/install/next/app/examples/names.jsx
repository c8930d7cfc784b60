'use client';

import { EXAMPLES } from '../../served/examples';

export function Names() {
  return (
    <ul>
      {Object.keys(EXAMPLES).map((each) => (
        <li key={each}>{each}</li>
      ))}
    </ul>
  );
}
