import type { Lesson } from './lesson.js';

/** Every `*.lesson.ts` in this folder. */
export const LESSONS = Object.values(import.meta.glob<Lesson>('./*.lesson.ts', { eager: true, import: 'lesson' })).sort(
  (a, b) => a.order - b.order,
);
