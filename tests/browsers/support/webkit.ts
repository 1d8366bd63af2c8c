import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { Builder, By, until } from 'selenium-webdriver';
import { findWebKitDriver, findXvfb } from '@/scripts/browsers/other-browsers';
import { reservePort } from '@/scripts/reserve-port';
import { untilPrinted } from '@/scripts/until-printed';
import { scratchFolder } from '../../support/tercet-process';

/** Runs in the page, since the driver reports no errors. It misses those that come before a page's first command. */
function collectErrors() {
  const read = () => JSON.parse(sessionStorage.errors ?? '[]');
  if (!window.isCollecting) {
    window.isCollecting = true;
    const keep = (...words) => (sessionStorage.errors = JSON.stringify([...read(), words.join(' ')]));
    console.error = keep;
    addEventListener('error', ({ message }) => keep(message));
    addEventListener('unhandledrejection', ({ reason }) => keep(reason));
  }
  return read();
}

function start(program, args, env, onClose) {
  const child = spawn(program, args, { env: { ...process.env, ...env } });
  const exited = once(child, 'exit');
  onClose(() => child.kill() && exited);
  return child;
}

/** With its usual buttons, the browser's toolbar is wider than a phone. */
function narrowTheme(onClose) {
  const folder = scratchFolder();
  onClose(() => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(`${folder}/gtk-3.0`);
  writeFileSync(`${folder}/gtk-3.0/gtk.css`, 'button { padding: 0; margin: 0; min-width: 0; }');
  return folder;
}

/** WebKitGTK on a virtual screen. Playwright cannot drive this build, so Selenium does. */
export async function openWebKit(viewport, onClose) {
  const screen = start(findXvfb(), ['-displayfd', '1', '-screen', '0', '1280x1024x24'], {}, onClose);
  const [display] = /^\d+$/m.exec(await untilPrinted(screen, /^\d+\n/m));
  const port = await reservePort();
  const env = { DISPLAY: `:${display}`, GDK_BACKEND: 'x11', XDG_CONFIG_HOME: narrowTheme(onClose) };
  const server = start(findWebKitDriver(), [`--port=${port}`], env, onClose);
  for (const stream of [server.stdout, server.stderr]) stream.resume();
  const url = `http://127.0.0.1:${port}`;
  await expect(() => fetch(`${url}/status`)).toPass({ timeout: 20_000 });

  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(url)
    .withCapabilities({ browserName: 'MiniBrowser', 'webkitgtk:browserOptions': { args: ['--automation'] } })
    .build();
  onClose(() => driver.quit());
  await driver.manage().window().setRect(viewport);
  const errors = () => driver.executeScript(collectErrors);
  const find = (xpath) => driver.wait(until.elementLocated(By.xpath(xpath)), 20_000);
  return {
    version: (await driver.getCapabilities()).getBrowserVersion(),
    errors,
    find,
    goTo: (address) => driver.get(address),
    run: (script, argument) => errors().then(() => driver.executeScript(script, argument)),
    click: (xpath) => find(xpath).click(),
    type: (xpath, text) => find(xpath).sendKeys(text),
    drag: (from, to) => driver.actions().move(from).press().move(to).release().perform(),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), 'base64'),
  };
}
