/** The hidden, a process's eight states, and the immunised. */
export const MAX_TONES = 10;
