// The core's own tests, compiled to WebAssembly and run by wasm-bindgen-test in a worker of a headless browser.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { expect, test } from '@playwright/test';

test("the core's tests pass in WebAssembly", async ({ page }) => {
  // The runner only serves them. To drive a browser itself it would need a WebDriver of just that browser's version.
  const env = { ...process.env, NO_HEADLESS: '1', WASM_BINDGEN_TEST_ADDRESS: '127.0.0.1:0' };
  const runner = spawn(process.env.WASM_TEST_RUNNER, [process.env.WASM_TESTS], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    let address = '';
    for await (const line of createInterface(runner.stdout)) {
      address = /http:\S+/.exec(line)?.[0] ?? '';
      if (address) break;
    }
    await page.goto(address);
    const output = page.locator('#output');
    await expect(output).toContainText('test result: ', { timeout: 280_000 });
    const report = await output.innerText();
    console.log(report);
    expect(report).toMatch(/^test result: ok\. [1-9]\d* passed; 0 failed/m);
    for (const module of [
      'lab',
      'wasm',
      'spatial',
      'network',
      'country',
      'measure',
      'route',
      'route::scoring',
      'formula',
    ])
      expect(report).toContain(`test ${module}::tests::`);
  } finally {
    runner.kill();
  }
});
