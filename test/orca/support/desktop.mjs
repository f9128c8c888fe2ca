import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { run } from '../../../scripts/run.mjs';

const isRoot = process.getuid?.() === 0;

/** Orca refuses to run as root, and its buses admit only their own user. */
const user = isRoot ? { uid: 65534, gid: 65534 } : {};

/** Debian's packages, each with a file that it brings. */
const packages = {
  orca: '/usr/bin/orca',
  'at-spi2-core': '/usr/libexec/at-spi-bus-launcher',
  'dbus-x11': '/usr/bin/dbus-launch',
  'libglib2.0-bin': '/usr/bin/gdbus',
  openbox: '/usr/bin/openbox',
  procps: '/usr/bin/pgrep',
  'x11-xkb-utils': '/usr/bin/xkbcomp',
  xdotool: '/usr/bin/xdotool',
  xvfb: '/usr/bin/Xvfb',
};

/** A session bus that starts no services. The usual one starts portals, which mount a file system. */
const busConfig = (folder) => `<busconfig>
  <type>session</type>
  <listen>unix:dir=${folder}</listen>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
</busconfig>`;

function requirePackages() {
  const missing = Object.keys(packages).filter((name) => !existsSync(packages[name]));
  if (!missing.length) return;
  if (!isRoot || !existsSync('/usr/bin/apt-get')) {
    throw new Error(`These tests need Linux, and: sudo apt-get install -y ${missing.join(' ')}`);
  }
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing], { env });
}

/** Resolves to the first match of `pattern` in what a program prints. */
export function printed(child, pattern) {
  return new Promise((resolve, reject) => {
    const look = () => {
      const match = child.output.match(pattern);
      if (match) resolve(match[0]);
    };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', look);
    child.on('close', () => reject(new Error(`${child.spawnfile} has ended:\n${child.output}`)));
  });
}

/** A virtual display with a home folder, a window manager and an accessibility bus of its own. */
export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'dnd-elements-desktop-'));
  #children = [];
  #env = {
    PATH: '/usr/bin:/bin',
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    XDG_SESSION_TYPE: 'x11',
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
  };

  async open() {
    requirePackages();
    process.once('exit', this.#kill);
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
    this.#handOver();
    const display = this.start(
      'Xvfb',
      '-displayfd 1 -screen 0 1280x900x24 -nolisten tcp -noreset'.split(' '),
    );
    this.#env.DISPLAY = `:${await printed(display, /^\d+$/m)}`;
    const config = this.write('bus.conf', busConfig(this.home));
    const bus = this.start('dbus-daemon', ['--config-file', config, '--nofork', '--print-address']);
    this.#env.DBUS_SESSION_BUS_ADDRESS = await printed(bus, /^unix:.+$/m);
    this.start(packages['at-spi2-core'], ['--launch-immediately', '--a11y=1', '--screen-reader=1']);
    await this.#run('gdbus', 'wait', '--session', '--timeout=60', 'org.a11y.Bus');
    await printed(this.start('openbox', ['--startup', 'echo managing']), /managing/);
    // Orca alters the map of the current keyboard, so the one that the tests type on must be current by then.
    await this.press('shift');
  }

  #handOver() {
    if (isRoot) execFileSync('chown', ['-R', `${user.uid}:${user.gid}`, this.home]);
  }

  /** Writes a file in the home folder, and returns its full path. */
  write(path, contents) {
    const fullPath = join(this.home, path);
    mkdirSync(dirname(fullPath), { recursive: true });
    writeFileSync(fullPath, contents);
    this.#handOver();
    return fullPath;
  }

  /** Starts a program in a process group of its own. Its `output` has the last of what it has printed. */
  start(command, args, env) {
    const options = { ...user, env: { ...this.#env, ...env }, cwd: this.home, detached: true };
    const child = Object.assign(spawn(command, args, options), { output: '' });
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (child.output = (child.output + text).slice(-4000)));
    }
    this.#children.push(child);
    return child;
  }

  /** Presses a key, by its name in X: `space`, `Down`, `shift+Tab`. */
  press(key) {
    return this.#run('xdotool', 'key', '--delay', '40', key);
  }

  #run(command, ...args) {
    return promisify(execFile)(command, args, { ...user, env: this.#env });
  }

  #kill = () => {
    for (const { pid } of this.#children.splice(0).reverse()) {
      try {
        process.kill(-pid, 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
    }
  };

  async close() {
    const running = this.#children.filter((child) => child.exitCode === null && !child.signalCode);
    // Xvfb takes its socket away only if it is asked to end.
    const [display] = running;
    const ended = running.map((child) => once(child, 'exit'));
    display?.kill();
    await ended[0];
    this.#kill();
    await Promise.all(ended);
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }
}
