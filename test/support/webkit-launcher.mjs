import { spawn } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { freePort } from '../../scripts/local-server.mjs';

const keyCodes = {
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};
const buttonCodes = { left: 0, middle: 1, right: 2 };

/** Browsers start in turn, or `xvfb-run` would give two of them the same display. */
let lastLaunch = Promise.resolve();

/** Runs test pages in WebKitGTK through its WebDriver server, under a virtual display. */
export class WebKitLauncher {
  name = 'WebKit';
  type = 'webkit';
  #driverPath;
  #driver;
  #address;
  #active;

  constructor(driverPath) {
    this.#driverPath = driverPath;
  }

  async #send(path, body, method = 'POST') {
    const response = await fetch(this.#address + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error} ${value.message}`);
    return value;
  }

  async #launch() {
    const port = await freePort();
    const command = ['-a', '-s', '-screen 0 1280x1024x24', this.#driverPath, `--port=${port}`];
    this.#driver = spawn('xvfb-run', command, { detached: true, stdio: 'ignore' });
    this.#address = `http://127.0.0.1:${port}`;
    const isUp = () => this.#send('/status', undefined, 'GET').catch(() => false);
    for (let tries = 0; tries < 300 && !(await isUp()); tries++) await delay(100);
    const { sessionId } = await this.#send('/session', { capabilities: {} });
    this.#address += `/session/${sessionId}`;
  }

  async startSession(id, url) {
    this.#active = id;
    if (!this.#driver) await (lastLaunch = lastLaunch.catch(() => {}).then(() => this.#launch()));
    await this.#send('/url', { url });
  }

  async stopSession() {
    await this.#send('/url', { url: 'about:blank' });
    this.#active = undefined;
    return {};
  }

  isActive(id) {
    return this.#active === id;
  }

  getBrowserUrl() {
    return this.#send('/url', undefined, 'GET');
  }

  async stop() {
    if (!this.#driver) return;
    await this.#send('', undefined, 'DELETE').catch(() => {});
    process.kill(-this.#driver.pid);
  }

  /** The part of Puppeteer's page that the input plugin uses. */
  getPage() {
    const act = (type, action) =>
      this.#send('/actions', { actions: [{ id: type, type, actions: [action] }] });
    const key = (type) => (name) => act('key', { type, value: keyCodes[name] ?? name });
    const button = (type) => (options) => act('pointer', { type, button: buttonCodes[options.button] });
    return {
      keyboard: { down: key('keyDown'), up: key('keyUp') },
      mouse: {
        move: (x, y) => act('pointer', { type: 'pointerMove', x, y, duration: 0 }),
        down: button('pointerDown'),
        up: button('pointerUp'),
      },
    };
  }
}
