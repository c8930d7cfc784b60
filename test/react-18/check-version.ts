import { version } from 'react';
import { version as domVersion } from 'react-dom';
import { expect } from 'vitest';

// If the alias stopped working, this run would pass on React 19 and prove nothing.
expect(version).toMatch(/^18\./);
expect(domVersion).toMatch(/^18\./);
