// Same link, same run: the stored links in three browser engines. Node, the command and the crate have tests of their own.
import { spawn } from 'node:child_process';
import { createServer } from 'node:net';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../scripts/setup/browsers.mjs';
import { STORED } from '../support/stored';
import { countColours, expect, expectCountry, test } from '../support/test';

/** Runs in the page, and gives each link's report. It ends on the default country. */
async function reportsOf(links) {
  const sim = document.querySelector('sscn-sim');
  const until = async (condition) => {
    while (!condition()) await new Promise((resolve) => setTimeout(resolve, 20));
  };
  await until(() => sim.dataset.state !== 'working');
  const reports = [];
  sim.addEventListener('sscn-result', ({ detail }) => reports.push(detail));
  for (const [index, link] of links.entries()) {
    location.hash = `${link}&show=map`;
    await until(() => (reports.length > index && sim.dataset.state === 'ready') || sim.dataset.state === 'error');
  }
  return JSON.stringify(reports);
}

const LAST_FIRST = STORED.toReversed();
const script = `(${reportsOf})(${JSON.stringify(LAST_FIRST.map(({ link }) => link))}).then((reports) => ({ reports, colours: (${countColours})() }))`;

function expectStoredRuns({ reports, colours }) {
  expect(JSON.parse(reports)).toMatchObject(LAST_FIRST.map(({ report: { link: _, ...results } }) => results));
  expectCountry(colours);
}

test('Chromium', async ({ page, site }) => {
  await page.goto(`${site}#n=9`);
  expectStoredRuns(await page.evaluate(script));
});

test('Firefox, on the 2D map', async ({ site }) => {
  const extraPrefsFirefox = { 'webgl.disabled': true, 'ui.prefersReducedMotion': 1 };
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath: findFirefox(), extraPrefsFirefox });
  try {
    const page = await browser.newPage();
    await page.goto(`${site}#n=9`);
    const found = await page.evaluate(script);
    expectStoredRuns(found);
    expect(found.colours.renderer).toBe('2d');
  } finally {
    await browser.close();
  }
});

async function freePort() {
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

test('WebKit', async ({ site }) => {
  test.skip(process.platform !== 'linux', 'WebKit is driven through WebKitGTK, which is for Linux.');
  const port = await freePort();
  const driver = spawn('xvfb-run', ['--auto-servernum', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const call = async (path, body, method = 'POST') => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(JSON.stringify(value));
    return value;
  };
  try {
    await expect(() => call('/status', undefined, 'GET')).toPass();
    const { sessionId } = await call('/session', { capabilities: { alwaysMatch: { timeouts: { script: 240_000 } } } });
    await call(`/session/${sessionId}/url`, { url: `${site}#n=9` });
    expectStoredRuns(
      await call(`/session/${sessionId}/execute/async`, { script: `${script}.then(arguments[0])`, args: [] }),
    );
    await call(`/session/${sessionId}`, undefined, 'DELETE');
  } finally {
    // The group holds the display, the driver and the browser.
    process.kill(-driver.pid);
  }
});
