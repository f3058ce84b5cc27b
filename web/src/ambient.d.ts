/// <reference types="vite/client" />

/** By part, the name of its file in the site. */
declare const PART_FILES: Record<string, string>;
/** The size of the core, before any compression. */
declare const CORE_BYTES: number;

/** The core's bytes in base64. */
declare module 'virtual:wasm' {
  const base64: string;
  export default base64;
}

/** Those of the reader of files. */
declare module 'virtual:import-wasm' {
  const base64: string;
  export default base64;
}

declare module 'virtual:english' {
  const catalogue: string;
  export default catalogue;
}

/** Of the catalogues, with English first. */
declare module 'virtual:language-tags' {
  const tags: string[];
  export default tags;
}

declare module 'virtual:language-descriptions' {
  const byTag: Record<string, { name?: string; note?: string }>;
  export default byTag;
}
