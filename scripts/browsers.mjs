import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';
import { run } from './run.mjs';

const isRoot = process.getuid?.() === 0;

const engines = {
  chromium: {
    setting: 'CHROME_PATH',
    commands: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
    packages: ['chromium'],
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    commands: [
      'firefox-esr',
      'firefox',
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    packages: ['firefox-esr'],
  },
  webkit: {
    setting: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    helpers: ['xvfb-run', 'xauth'],
    packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
  },
};

function locate(command) {
  const folders = isAbsolute(command) ? [''] : (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, command)).find(existsSync);
}

/** The path of an engine's executable, if this machine has it. */
export function findBrowser(engine) {
  const { setting, commands, helpers = [] } = engines[engine];
  if (!helpers.every(locate)) return undefined;
  return process.env[setting] || commands.map(locate).find(Boolean);
}

/** Like `findBrowser`, but installs Debian's package as root, and otherwise exits with the command to run. */
export function requireBrowser(engine) {
  const found = findBrowser(engine);
  if (found) return found;
  const { setting, packages } = engines[engine];
  if (!isRoot || !locate('apt-get')) {
    console.error(`No ${engine} found. Set ${setting}, or install it:\n`);
    console.error(`  sudo apt-get update && sudo apt-get install -y ${packages.join(' ')}\n`);
    process.exit(1);
  }
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', ...packages], { env });
  return findBrowser(engine);
}

/** The engines that `BROWSERS` names, or else one that is already here. */
export function chosenEngines() {
  const named = process.env.BROWSERS?.split(',');
  const unknown = named?.find((engine) => !Object.hasOwn(engines, engine));
  if (unknown !== undefined) throw new Error(`BROWSERS takes ${Object.keys(engines)}, not "${unknown}".`);
  return named ?? [['chromium', 'firefox'].find(findBrowser) ?? 'chromium'];
}

/** How many test files run side by side. A browser spends much of a test waiting for frames. */
export const browsersAtOnce = Number(process.env.JOBS) || Math.min(availableParallelism() + 1, 4);

/** Each of these starts a process for every window, which no test looks at. */
const unusedFeatures = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'InitialWebUI',
  'WebUIReloadButton',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
];

/** Without these, one page after another loads in the same process, which has its modules in memory. */
const freshProcessFeatures = ['BackForwardCache', 'ProactivelySwapBrowsingInstance', 'RenderDocument'];

/** Options for Puppeteer's `launch`. */
export function launchOptions(engine = 'chromium') {
  const executablePath = requireBrowser(engine);
  if (engine === 'firefox') return { browser: 'firefox', executablePath, args: [] };
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-component-update',
    `--disable-features=${[...unusedFeatures, ...freshProcessFeatures]}`,
  ];
  // Chromium's sandbox refuses to start as root.
  return { executablePath, args: isRoot ? [...args, '--no-sandbox'] : args };
}
