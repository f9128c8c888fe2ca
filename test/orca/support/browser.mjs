import { dirname, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { requireBrowser } from '../../../scripts/browsers.mjs';
import { printed } from './desktop.mjs';

/** No first-run screens, and no network beyond this machine. */
const firefoxPreferences = {
  'accessibility.force_disabled': -1,
  'app.update.enabled': false,
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.translations.enable': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'security.sandbox.warn_unprivileged_namespaces': false,
  'termsofuse.bypassNotification': true,
};

const chromiumArguments = [
  '--force-renderer-accessibility',
  '--no-sandbox',
  '--test-type',
  '--no-first-run',
  '--password-store=basic',
  '--window-size=1280,900',
  '--disable-gpu',
  '--disable-dev-shm-usage',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-features=Translate,BackForwardCache',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Opens a browser on the desktop, and returns it as Puppeteer's. A kiosk has no controls for a stray key to press. */
export async function openBrowser(desktop, engine, address) {
  const start = (...args) =>
    desktop.start(requireBrowser(engine), ['--kiosk', '--remote-debugging-port=0', ...args, address]);
  const connect = (browserWSEndpoint, protocol) =>
    puppeteer.connect({ browserWSEndpoint, protocol, defaultViewport: null });

  if (engine === 'chromium') {
    const child = start(...chromiumArguments, `--user-data-dir=${join(desktop.home, 'chromium')}`);
    return connect(await printed(child, /ws:\S+(?=\n)/), 'cdp');
  }
  const preferences = Object.entries(firefoxPreferences).map(
    (entry) => `user_pref(${JSON.stringify(entry).slice(1, -1)});\n`,
  );
  const child = start(
    '--no-remote',
    '--profile',
    dirname(desktop.write('firefox/user.js', preferences.join(''))),
  );
  return connect(`${await printed(child, /ws:\S+(?=\n)/)}/session`, 'webDriverBiDi');
}
