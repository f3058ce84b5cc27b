// The notices that the licences of bundled libraries ask us to pass on.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ask, root, stop } from './shell.mjs';

/** @typedef {{ name: string, version: string, identifier?: string, text?: string }} Library */

const RULE = '-'.repeat(80);
const TOWNS = `The table of towns (CC-BY-4.0)

Selected from GeoNames (https://www.geonames.org), under the Creative Commons Attribution 4.0 licence
(https://creativecommons.org/licenses/by/4.0/).`;
const ownLicence = () => readFileSync(join(root, 'LICENSE-MIT'), 'utf8').trim();

/**
 * The crates that went into a module, from the JSON messages of the cargo command that built it.
 * @type {(messages: string, target: string) => Library[]}
 */
export function cratesIn(messages, target) {
  /** @type {{ manifest_path?: string, package_id: string, filenames?: string[] }[]} */
  const artifacts = messages.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
  return artifacts.flatMap(({ manifest_path, package_id, filenames }) => {
    const isLinked = filenames?.some((file) => file.includes(target));
    return manifest_path && isLinked && !package_id.startsWith('path+') ? [crateAt(manifest_path)] : [];
  });
}

/** The crates that a native build of one of ours links. @type {(name: string) => Library[]} */
export function cratesOf(name) {
  /** @type {(...args: string[]) => string} */
  const cargo = (...args) => ask('cargo', [...args, '--locked']) ?? stop(`This failed: cargo ${args.join(' ')}`);
  const tree = cargo('tree', '--package', name, '--edges', 'normal,no-proc-macro', '--prefix', 'none');
  const linked = new Set(tree.split('\n').map((line) => line.trim()));
  /** @type {{ packages: { name: string, version: string, manifest_path: string }[] }} */
  const { packages } = JSON.parse(cargo('metadata', '--format-version', '1'));
  // The line of a crate of our own goes on with its path, and so matches none.
  return packages.flatMap((one) => (linked.has(`${one.name} v${one.version}`) ? [crateAt(one.manifest_path)] : []));
}

/** @type {(manifest: string) => Library} */
function crateAt(manifest) {
  const [folder, settings] = [dirname(manifest), readFileSync(manifest, 'utf8')];
  /** @type {(key: string) => string} */
  const field = (key) => new RegExp(`^${key} = "(.*)"`, 'm').exec(settings)?.[1] ?? '';
  const entries = readdirSync(folder, { withFileTypes: true });
  let files = entries.flatMap((entry) =>
    entry.isFile() && /^(licen[cs]e|copying|copyright|notice)/i.test(entry.name) ? [entry.name] : [],
  );
  // Where we may choose, we choose MIT, and never the GPL.
  if (/ OR GPL/.test(field('license'))) files = files.filter((file) => !/gpl/i.test(file));
  if (files.some((file) => /mit/i.test(file)) && !/ AND Apache/.test(field('license')))
    files = files.filter((file) => !/apache|zlib/i.test(file));
  const text = files
    .sort()
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('\n\n');
  // Some crates name the MIT licence and leave its text out.
  const authors = /^authors = \[([^\]]*)\]/m
    .exec(settings)?.[1]
    ?.match(/(?<=")[^",\s][^"]*(?=")/g)
    ?.join(', ');
  const usual = ownLicence().replace(
    /^Copyright.*$/m,
    () => `Copyright (c) ${authors ?? `the authors of ${field('name')}`}`,
  );
  const identifier = field('license');
  return {
    name: field('name'),
    version: field('version'),
    identifier,
    text: text || (/\bMIT\b/.test(identifier) ? usual : ''),
  };
}

/** @type {(libraries: Library[]) => string} */
export function licenceNotices(libraries) {
  /** By text, the libraries that have it. @type {Map<string, Set<string>>} */
  const users = new Map();
  for (const { name, version, identifier, text } of libraries.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    // This licence's text is the same for everyone, so some leave it out.
    const usual = identifier === 'Apache-2.0' ? readFileSync(join(root, 'LICENSE-APACHE'), 'utf8') : '';
    const notice =
      (text || usual).replaceAll('\r', '').trim() || stop(`${name} ${version} comes without the text of its licence.`);
    users.set(notice, (users.get(notice) ?? new Set()).add(`${name} ${version} (${identifier})`));
  }
  const own = `SSCN (MIT OR Apache-2.0)\n\n${ownLicence()}`;
  const rust =
    "Rust's standard library (MIT OR Apache-2.0)\n\nCopyright (c) The Rust Project Contributors, on the MIT terms above.";
  const others = [...users].map(([notice, names]) => `${[...names].join('\n')}\n\n${notice}`);
  return `${['SSCN, and the libraries that are built into it', own, rust, TOWNS, ...others].join(`\n\n${RULE}\n`)}\n`;
}
