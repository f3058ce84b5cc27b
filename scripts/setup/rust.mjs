// A Rust toolchain that can build WebAssembly.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ask, locate, run, step, stop } from '../shell.mjs';
import { installSystemPackages } from './system.mjs';

export const WASM_TARGET = 'wasm32-unknown-unknown';
/** Naming a test gives the libraries the features that `cargo test` does, so that they are compiled only once. */
export const BUILD_COMMAND = ['build', '--locked', '--bin', 'sscn', '--test', 'public'];
const DEBIAN_PACKAGES = ['rustc-web', 'cargo-web', 'rust-web-src', 'lld-22'];
const WASM_FLAGS = {
  CARGO_ENCODED_RUSTFLAGS: [
    '-Ctarget-feature=+simd128',
    '--cfg=host_translates',
    // Panic messages name source files, and should not name the builder's folders.
    `--remap-path-prefix=${process.env.CARGO_HOME ?? join(homedir(), '.cargo')}=cargo`,
  ].join('\x1f'),
};

export function ensureRust() {
  const version = /(\d+)\.(\d+)/.exec(ask('cargo', ['--version']) ?? '');
  if (!version) stop('This needs Rust. Install it from https://rustup.rs and try again.');
  if (Number(version[2]) < 89) stop(`This needs Rust 1.89 or newer, not ${version[0]}. Run:\n\n  rustup update stable`);
}

export function ensureLinters() {
  if (ask('cargo', ['fmt', '--version']) && ask('cargo', ['clippy', '--version'])) return;
  step('Installing rustfmt and clippy', 'under a minute', () =>
    run('rustup', ['component', 'add', 'rustfmt', 'clippy']),
  );
}

/** @typedef {{ cargo: string, args: string[], env: Record<string, string> }} WasmToolchain */

/** @returns {WasmToolchain | undefined} */
function usualToolchain() {
  const libraries = ask('rustc', ['--print', 'target-libdir', '--target', WASM_TARGET]);
  return libraries && existsSync(libraries) ? { cargo: 'cargo', args: [], env: WASM_FLAGS } : undefined;
}

/**
 * Debian's Rust has no wasm target but has the library's source, from which one can be built.
 * @returns {WasmToolchain | undefined}
 */
function debianToolchain() {
  const files = ask('dpkg', ['--listfiles', ...DEBIAN_PACKAGES])?.split('\n') ?? [];
  // Full paths, because rustup's shims come first on the PATH.
  const [cargo, rustc] = ['cargo', 'rustc'].map((name) => files.find((file) => file.endsWith(`/bin/${name}`)));
  if (!cargo || !rustc) return undefined;
  const env = { RUSTC: rustc, RUSTC_BOOTSTRAP: '1', CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: 'wasm-ld-22' };
  return { cargo, args: ['-Zbuild-std=std,panic_abort'], env: { ...WASM_FLAGS, ...env } };
}

/** @returns {WasmToolchain} */
export function ensureWasmToolchain() {
  ensureRust();
  const present = usualToolchain() ?? debianToolchain();
  if (present) return present;
  const addTarget = ['target', 'add', WASM_TARGET];
  if (locate('rustup'))
    step("Asking rustup for Rust's WebAssembly target", 'under a minute', () => ask('rustup', addTarget));
  const added = usualToolchain();
  if (added) return added;
  const byRustup = `rustup ${addTarget.join(' ')}`;
  const ways = { debian: DEBIAN_PACKAGES, darwin: byRustup, win32: byRustup, other: byRustup };
  installSystemPackages('a Rust that can build WebAssembly (rustup could not add the target)', 'about a minute', ways);
  return debianToolchain() ?? stop(`No Rust here can build WebAssembly. Run:\n\n  ${byRustup}`);
}
