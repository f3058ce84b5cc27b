import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './command';

/** Version 1 links, and the results that they must give for good. */
const ENTRIES = JSON.parse(readFileSync(join(root, 'crate/tests/links.json'), 'utf8'));

export const STORED = ENTRIES.filter(({ report }) => report);
export const STORED_FIGURES = ENTRIES.filter(({ figure }) => figure);
