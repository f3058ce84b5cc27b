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
