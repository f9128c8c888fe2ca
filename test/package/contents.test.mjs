import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { installPackages, root } from '../../scripts/run.mjs';
import { pack } from './support/sources.mjs';

describe('the tarball', () => {
  const scratch = mkdtempSync(join(tmpdir(), 'dnd-elements-'));
  const read = (file) => JSON.parse(readFileSync(join(scratch, 'package', file), 'utf8'));
  let tarball, files;

  before(() => {
    installPackages('test/package');
    tarball = pack(join(scratch, 'source'));
    execFileSync('tar', ['-xf', tarball], { cwd: scratch });
    files = execFileSync('tar', ['-tf', tarball], { encoding: 'utf8' })
      .trim()
      .replace(/^package\//gm, '')
      .split('\n');
  });
  after(() => rmSync(scratch, { recursive: true }));

  function assertPasses(...command) {
    const options = { cwd: join(root, 'test/package'), encoding: 'utf8' };
    const { status, stdout, stderr } = spawnSync('npm', ['exec', '--no', '--', ...command], options);
    assert.equal(status, 0, stdout + stderr);
  }

  it('passes publint', () => assertPasses('publint', 'run', tarball, '--strict'));

  it('passes Are the Types Wrong, as a package of ES modules', () => {
    // The classic scripts and the style sheet are not modules, and have no types.
    const scripts = files.filter((file) => /\.(min\.js|css)$/.test(file));
    assertPasses('attw', tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'style.css', ...scripts);
  });

  it('holds the build, and no sources, tests or demos', () => {
    const others = files.filter((file) => !/^(dist\/|README\.md$)/.test(file));
    assert.deepEqual(others.sort(), ['CHANGELOG.md', 'LICENSE', 'custom-elements.json', 'package.json']);
  });

  it('holds each file that its fields and its manifest name', () => {
    const fields = read('package.json');
    const named = [
      ...['main', 'types', 'customElements', 'web-types', 'unpkg', 'jsdelivr'].map((name) => fields[name]),
      ...read('custom-elements.json').modules.map(({ path }) => path),
    ];
    assert.deepEqual(
      named.filter((file) => !files.includes(posix.normalize(file))),
      [],
    );
  });

  it('has the same manifest as the checkout, though built elsewhere', () => {
    assert.deepEqual(
      read('custom-elements.json'),
      JSON.parse(readFileSync(join(root, 'custom-elements.json'))),
    );
  });

  it('has nothing private or internal in its manifest', () => {
    const text = JSON.stringify(read('custom-elements.json'));
    assert.match(text, /"name":"undo"/);
    assert.doesNotMatch(
      text,
      /"privacy":"(private|protected)"|"name":"[#[]|src\/|DndElement|formResetCallback/,
    );
  });

  it('tells editors of each tag, with the attributes that the element observes', async () => {
    const entries = await import(join(scratch, 'source/dist/all.js'));
    const classes = Object.entries(entries).filter(([name]) => name.startsWith('Dnd'));
    const observed = Object.fromEntries(
      classes.map(([name, element]) => [
        name.replace(/\B[A-Z]/g, '-$&').toLowerCase(),
        element.observedAttributes.toSorted(),
      ]),
    );
    // Its context observes this one for it.
    observed['dnd-draggable'] = [...observed['dnd-draggable'], 'draggable-id'].sort();
    const offered = (tags) =>
      Object.fromEntries(
        tags.map(({ name, attributes }) => [name, attributes.map((each) => each.name).sort()]),
      );
    assert.ok(observed['dnd-droppable'].includes('dropzone-id'));
    assert.deepEqual(offered(read('dist/vscode.html-data.json').tags), observed);
    assert.deepEqual(offered(read('dist/web-types.json').contributions.html.elements), observed);
  });

  it('tells VS Code of choices and CSS properties', () => {
    const context = read('dist/vscode.html-data.json').tags.find(({ name }) => name === 'dnd-context');
    assert.deepEqual(context.attributes.find(({ name }) => name === 'axis').values, [
      { name: 'x' },
      { name: 'y' },
    ]);
    assert.ok(read('dist/vscode.css-data.json').properties.some(({ name }) => name === '--dnd-accent'));
  });
});
