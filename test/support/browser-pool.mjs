/**
 * A launcher that runs test files side by side, each in a browser of its own. Tabs of one browser would not do:
 * focus, frames and real input belong to the tab in front.
 */
export class BrowserPool {
  #launchers;
  #idle;
  #bySession = new Map();

  constructor(name, size, makeLauncher) {
    this.#launchers = Array.from({ length: size }, makeLauncher);
    this.#idle = [...this.#launchers];
    Object.assign(this, { name, type: this.#launchers[0].type, concurrency: size });
  }

  async initialize(config, files) {
    await Promise.all(this.#launchers.map((launcher) => launcher.initialize?.(config, files)));
  }

  startSession(id, url) {
    const launcher = this.#idle.pop();
    this.#bySession.set(id, launcher);
    return launcher.startSession(id, url);
  }

  async stopSession(id) {
    const launcher = this.#bySession.get(id);
    this.#bySession.delete(id);
    try {
      return await launcher.stopSession(id);
    } finally {
      this.#idle.push(launcher);
    }
  }

  startDebugSession(id, url) {
    this.#bySession.set(id, this.#launchers[0]);
    return this.#launchers[0].startDebugSession(id, url);
  }

  isActive(id) {
    return this.#bySession.has(id);
  }

  getBrowserUrl(id) {
    return this.#bySession.get(id).getBrowserUrl(id);
  }

  getPage(id) {
    return this.#bySession.get(id).getPage(id);
  }

  async stop() {
    await Promise.all(this.#launchers.map((launcher) => launcher.stop()));
  }
}
