const devtoolsSessions = new WeakMap();

const actions = {
  move: (page, x, y) => page.mouse.move(x, y),
  down: (page, button) => page.mouse.down({ button }),
  up: (page, button) => page.mouse.up({ button }),
  wheel: (page, deltaY) => page.mouse.wheel({ deltaY }),
  keyDown: (page, key) => page.keyboard.down(key),
  keyUp: (page, key) => page.keyboard.up(key),
  screenshot: (page, path) => page.screenshot({ path }).then(() => path),
  async devtools(page, method, params) {
    if (!devtoolsSessions.has(page)) devtoolsSessions.set(page, await page.createCDPSession());
    return devtoolsSessions.get(page).send(method, params);
  },
};

/** The server's half of `input.js`: it sends the browser real input, a list of steps at a time. */
export const inputPlugin = () => ({
  name: 'real-input',
  async executeCommand({ command, payload, session }) {
    if (command !== 'input') return undefined;
    const page = session.browser.getPage(session.id);
    let result;
    for (const [action, ...args] of payload) result = await actions[action](page, ...args);
    return { result };
  },
});
