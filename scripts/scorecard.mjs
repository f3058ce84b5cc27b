// Recomputes the scorecard in docs/reproduction.md.
import { markdownTable, replaceSection } from './docs.mjs';
import { ensureNodePackages } from './setup/node.mjs';
import { ensureRust } from './setup/rust.mjs';
import { ask, root, step, stop } from './shell.mjs';

ensureRust();
ensureNodePackages();
const { loadConfigFromFile, runnerImport } = await import('vite');
// The runner reads no configuration by itself, and the catalogue comes from a plugin in ours.
const loaded = await loadConfigFromFile({ command: 'serve', mode: 'test' }, `${root}vite.config.ts`);
/** The page's own wording, so that the two tables cannot drift apart. @type {{ module: typeof import('../web/src/views/figures/claims.js') }} */
const { module: words } = await runnerImport(`${root}web/src/views/figures/claims.ts`, loaded?.config);

const json = step('Computing the scorecard over 20 seeds', 'one or two minutes', () =>
  ask('cargo', ['run', '--release', '--locked', '--', 'figure', 'scorecard']),
);
/** @type {import('../web/src/base/results.js').Figure} */
const { claims, seeds } = JSON.parse(json ?? stop('This failed: cargo run --release -- figure scorecard'));
const rows = claims.map((claim) => [
  claim.label,
  words.paperText(claim),
  words.ourText(claim),
  words.bandText(claim),
  claim.verdict ? words.verdictText(claim.verdict) : '',
  claim.note,
]);
replaceSection(
  'docs/reproduction.md',
  'scorecard',
  markdownTable(['Measure', 'The paper', 'Default seed', `90% of ${seeds} seeds`, 'Verdict', 'Note'], rows),
);
