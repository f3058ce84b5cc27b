import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './test';

/** Version 1 links, and the results that they must give for good. */
export const STORED = JSON.parse(readFileSync(join(root, 'crate/tests/links.json'), 'utf8'));
