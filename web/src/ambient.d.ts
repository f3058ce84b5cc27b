/// <reference types="vite/client" />

/** The core's bytes in base64. */
declare module 'virtual:wasm' {
  const base64: string;
  export default base64;
}

/** The unpacker's. */
declare module 'virtual:unpack-wasm' {
  const base64: string;
  export default base64;
}

/** The English messages that the first view needs. */
declare module 'virtual:english-first' {
  const catalogue: string;
  export default catalogue;
}

declare module 'virtual:english-later' {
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
