import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/run.mjs';
import { sectionsOf } from '../support/markdown.mjs';

const pages = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

/** The anchors that GitHub gives a file's headings. A repeated one is numbered. */
function anchorsOf(file) {
  const slugs = sectionsOf(file).map(({ heading }) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, at) => {
    const earlier = slugs.slice(0, at).filter((each) => each === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

const relativeLinksIn = (text) =>
  [...text.replace(/`[^`]*`/g, '').matchAll(/\]\(([^)\s]+)|\b(?:src|href)="([^"]+)"/g)]
    .map(([, markdown, html]) => markdown ?? html)
    .filter((link) => !URL.canParse(link));

function resolves(link, file) {
  const [path, anchor] = link.split('#');
  const target = path ? posix.join(posix.dirname(file), path) : file;
  return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

describe('the manual', () => {
  for (const file of ['README.md', ...pages]) {
    it(`has no broken link in ${file}`, () => {
      const links = sectionsOf(file).flatMap(({ text }) => relativeLinksIn(text));
      assert.deepEqual(
        links.filter((link) => !resolves(link, file)),
        [],
      );
    });
  }

  it("has each of its pages in the README's table", () => {
    const { text } = sectionsOf('README.md').find(({ heading }) => heading === 'Manual');
    const rows = text.split('\n').filter((line) => line.startsWith('|'));
    assert.deepEqual(rows.flatMap(relativeLinksIn).sort(), pages.toSorted());
  });
});
