import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

/** How long speech is waited for. Only a failing test, or a very busy machine, uses much of it. */
const DEADLINE = Number(process.env.ORCA_DEADLINE ?? 60_000);

/** Orca has finished once it has had nothing to do for this long. It holds a live region's text for 100 ms. */
const QUIET = 250;

/** Stands in a transcript where Orca broke off what it had begun to say. */
export const CUT = '[cut off]';

/** The Orca screen reader. Its settings are its defaults, but that it does not read each page out as it loads. */
export class Orca {
  #desktop;
  #process;
  #heard = [];
  #onAnswer;

  constructor(desktop) {
    this.#desktop = desktop;
  }

  async start() {
    const desktop = this.#desktop;
    const settings = {
      general: { sayAllOnLoad: false },
      profiles: { default: { profile: ['Default', 'default'] } },
      pronunciations: {},
      keybindings: {},
    };
    desktop.write('.local/share/orca/user-settings.conf', JSON.stringify(settings));
    const script = 'orca-customizations.py';
    desktop.write(`.local/share/orca/${script}`, readFileSync(new URL(script, import.meta.url)));
    // The words are taken on their way to the synthesizer, so none is started.
    this.#process = desktop.start('orca', [], { SPEECHD_CMD: '/bin/false' });
    createInterface(this.#process.stdout).on(
      'line',
      (line) => line[0] === '{' && this.#take(JSON.parse(line)),
    );
    await this.hear(/Screen reader on/);
  }

  #take(message) {
    if ('answer' in message) this.#onAnswer(message);
    else if (message.spoken?.trim()) this.#heard.push(message.spoken.replace(/\s+/g, ' ').trim());
    else if (message.interrupted && this.#heard.length && this.#heard.at(-1) !== CUT) this.#heard.push(CUT);
  }

  /** Makes one of the requests that `orca-customizations.py` lists. */
  #ask(request, argument = null) {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(this.#failure(`Orca did not answer "${request}"`)), DEADLINE);
      this.#onAnswer = ({ answer, error }) => {
        clearTimeout(timer);
        if (error) reject(new Error(error));
        else resolve(answer);
      };
      this.#process.stdin.write(`${JSON.stringify([request, argument])}\n`);
    });
  }

  #failure(what) {
    const log = this.#process.output.replace(/^.*}\n/gm, '');
    return new Error(`${what}. It said: ${this.#heard.splice(0).join(' | ') || 'nothing'}\n${log}`);
  }

  /** Waits until a condition holds and Orca has finished. */
  async #until(condition, what) {
    const deadline = Date.now() + DEADLINE;
    while (!(await condition()) || (await this.#ask('idle')) < QUIET) {
      if (Date.now() > deadline) throw this.#failure(`Orca did not ${what}`);
      await sleep(25);
    }
  }

  /** Waits for speech that passes `expected.test`, and returns all since the last call. */
  async hear(expected) {
    await this.#until(() => expected.test(this.#heard.join(' ')), `say ${expected}`);
    return this.#heard.splice(0).join(' ');
  }

  /** Waits until Orca is in this page, and forgets what it has said of it. */
  async arriveAt(address) {
    await this.#until(async () => (await this.#ask('address')) === address, `come to ${address}`);
    this.#heard = [];
  }

  async click(name) {
    await this.#until(() => this.#ask('finds', name), `find "${name}"`);
    await this.#ask('click', name);
  }

  /** The page as Orca is given it: `{ role, name, children }`. */
  outline() {
    return this.#ask('outline');
  }
}
