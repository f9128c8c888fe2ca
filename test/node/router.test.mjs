import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createRouter, lazy, matchRoute, router } from '../../dist/router.js';
import { slow } from '../support/slow.mjs';

describe('matchRoute', () => {
  const cases = [
    ['/', '/', {}],
    ['/', '/a', null],
    ['/issues/:id', '/issues/7/', { id: '7' }],
    ['/issues/:id', '/issues/7?tab=a/b#c', { id: '7' }],
    ['/issues/:id', '/issues/a%2Fb', { id: 'a/b' }],
    ['/issues/:id', '/issues/%2520', { id: '%20' }],
    ['/issues/:id', '/issues', null],
    ['/issues/:id', '/issues/7/edit', null],
    ['/issues/:id', '/issues/%E0%A4%A', null],
    ['/issues/:id?', '/issues', {}],
    ['/:lang?/about', '/about', {}],
    ['/:lang?/about', '/fr/about', { lang: 'fr' }],
    ['/files/*', '/files/a/b%20c', { '*': 'a/b c' }],
    ['/files/*', '/files', { '*': '' }],
    ['/files/*', '/filesystem', null],
    ['*', '/%', { '*': '%' }],
    ['/café', '/caf%C3%A9', {}],
    ['/v1.0', '/v1x0', null],
  ];
  for (const [pattern, path, params] of cases) {
    it(`${params ? 'matches' : 'refuses'} ${path} for ${pattern}`, () => {
      assert.deepEqual(matchRoute(pattern, path), params && { pattern, params });
    });
  }

  it('gives back any text that was escaped into a param', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (id) => {
        assert.deepEqual(matchRoute('/:id', `/${encodeURIComponent(id)}`).params, { id });
      }),
    );
  });
});

describe('the router on a server', () => {
  it('can be imported, given routes and read', () => {
    assert.equal(globalThis.document, undefined);
    const made = createRouter({ '/': lazy(() => assert.fail('Nothing loads on a server')) });
    assert.deepEqual([made.path, made.query, made.matches, router.path], ['/', {}, [], '/']);
  });
});

describe('the router’s types', () => {
  it('accept what is right and refuse what is wrong', slow, () => {
    const options = '--ignoreConfig --noEmit --strict --skipLibCheck --target es2022 --module nodenext';
    const tsc = spawnSync('npx', ['tsc', ...options.split(' '), 'test/types/router.ts'], {
      encoding: 'utf8',
    });
    assert.equal(tsc.status, 0, tsc.stdout + tsc.stderr);
  });
});
