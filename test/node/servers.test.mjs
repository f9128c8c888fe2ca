import { startTestRunner } from '@web/test-runner';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import { filesIn } from '../../scripts/demo-packages.mjs';
import { serveDemo } from '../../scripts/demo-server.mjs';
import { freePort } from '../../scripts/local-server.mjs';
import { root } from '../../scripts/run.mjs';
import runnerConfig from '../../web-test-runner.config.mjs';

const addressOf = (file) => `/${relative(root, file).replaceAll(sep, '/')}`;

/** Unlike `fetch`, this sends the path and the host name as they are given. */
async function request(server, path, host = 'localhost') {
  const { port } = server.address();
  const [response] = await once(get({ host: '127.0.0.1', port, path, headers: { host } }), 'response');
  return { status: response.statusCode, body: await text(response) };
}

/** `start(plugin)` starts a server with that plugin, and resolves to something with a `stop()`. */
function useServer(start) {
  let running, server;
  before(async () => {
    running = await start({ name: 'observer', serverStart: (given) => void ({ server } = given) });
  });
  after(() => running.stop());
  return () => server;
}

function itKeepsToItself(server) {
  it('listens on loopback only', () => assert.equal(server().address().address, '127.0.0.1'));

  it('answers only to a local host name', async () => {
    const statusFor = async (host) => (await request(server(), '/demo/demo.css', host)).status;
    for (const host of ['localhost:8000', 'LOCALHOST', 'demo.localhost', '127.0.0.1:8000', '[::1]:8000'])
      assert.equal(await statusFor(host), 200, host);
    for (const host of [
      'other.invalid',
      'localhost.other.invalid',
      '127.0.0.1.other.invalid',
      'notlocalhost',
    ])
      assert.equal(await statusFor(host), 403, host);
  });

  it('serves no file that is hidden, outside its folders or outside the checkout', async (test) => {
    const outside = mkdtempSync(join(tmpdir(), 'dnd-elements-'));
    // A folder that is served, and that no other test is reading.
    const inside = mkdtempSync(join(root, 'node_modules/@lit/scratch-'));
    test.after(() => [outside, inside].forEach((folder) => rmSync(folder, { recursive: true })));
    mkdirSync(join(inside, '.hidden'));
    for (const file of ['shown.txt', '.env', '.hidden/note.txt']) writeFileSync(join(inside, file), 'text');
    writeFileSync(join(outside, 'note.txt'), 'text');
    symlinkSync(outside, join(inside, 'link'), 'junction');

    const folder = addressOf(inside);
    const steps = relative(root, outside).split(sep);
    const below = steps.filter((step) => step !== '..');
    assert.equal((await request(server(), `${folder}/shown.txt`)).status, 200);
    for (const path of [
      ...['.env', '%2eenv', '.hidden/note.txt', 'link/note.txt'].map((file) => `${folder}/${file}`),
      ...['/.gitignore', '/package.json', '/scripts/run.mjs', '/demo/%', '/demo/%00'],
      ...['../', '%2e%2e/', '..%2f', '..%5c'].map((up) => `/demo/${up}package.json`),
      `/__wds-outside-root__/${steps.length - below.length}/${below.join('/')}/note.txt`,
      `/__web-test-runner__/test-framework${outside.replaceAll(sep, '/')}/note.txt`,
    ])
      assert.equal((await request(server(), path)).status, 404, path);
  });
}

describe('the demo server', () => {
  const server = useServer((plugin) => serveDemo({ plugins: [plugin] }));

  itKeepsToItself(server);

  it('serves neither the source, the tests nor the tools', async () => {
    for (const path of ['/src/index.ts', '/test/support/blank.html', '/node_modules/rollup/package.json'])
      assert.equal((await request(server(), path)).status, 404, path);
  });

  it('serves every demo, and every module that they import', async () => {
    const paths = new Set(filesIn(join(root, 'demo'), /\.(html|js)$/).map(addressOf));
    for (const path of paths) {
      const { status, body } = await request(server(), path);
      assert.equal(status, 200, path);
      const code = body.replace(/^\s*(\*|\/\/).*/gm, '');
      for (const [, specifier] of code.matchAll(/\b(?:from|import)\s*['"]([./][^'"]*\.m?js)['"]/g))
        paths.add(new URL(specifier, `http://localhost${path}`).pathname);
    }
    for (const path of ['/dist/router/link.js', '/node_modules/lit-html/lit-html.js'])
      assert.ok(paths.has(path), `${path} is reached`);
  });

  it('takes the wanted port, or another if that is in use', async (test) => {
    const port = await freePort();
    const servers = [await serveDemo({ port }), await serveDemo({ port })];
    test.after(() => Promise.all(servers.map(({ stop }) => stop())));
    assert.deepEqual(
      servers.map(({ origin }) => origin === `http://127.0.0.1:${port}`),
      [true, false],
    );
  });
});

describe('the test runner’s server', () => {
  const noBrowser = { name: 'none', startSession: async () => {}, isActive: () => false };

  itKeepsToItself(
    useServer((plugin) =>
      startTestRunner({
        config: {
          ...runnerConfig,
          browsers: [noBrowser],
          reporters: [],
          plugins: [...runnerConfig.plugins, plugin],
        },
        readCliArgs: false,
        readFileConfig: false,
        autoExitProcess: false,
      }),
    ),
  );
});
