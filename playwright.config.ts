import { defineConfig } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from './scripts/setup/browsers.mjs';

/** The tag, or the folder. */
const SLOW = /@slow|slow[\\/]/;

export default defineConfig({
  testDir: 'tests',
  testMatch: '*.spec.ts',
  projects: [
    { name: 'quick', grepInvert: SLOW },
    { name: 'slow', grep: SLOW },
  ],
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  // These only stop a hang. No test asserts a speed.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1000, height: 640 },
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 60_000,
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_FLAGS },
  },
});
