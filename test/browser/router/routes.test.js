import { expect, fixture } from '@open-wc/testing';
import { html } from 'lit';
import { Router } from '../../../src/router.ts';
import { mouse } from '../../support/input.js';
import { address, changed, find, forThisTest, open, rendered, shown } from './app.js';

describe('a route that is a path', () => {
  it('redirects below the base, and keeps the query and hash', async () => {
    const router = await open(
      '/app/?q=a%20b&flag#notes',
      { '/': '/about', '/about': 'x-about' },
      { base: '/app' },
    );
    expect([address(), router.route, ...shown()]).to.eql([
      '/app/about?q=a%20b&flag#notes',
      '/about',
      'x-about',
    ]);
  });

  it('leaves no entry of its own in the history', async () => {
    const router = await open('/', {
      '/': 'x-home',
      '/old': '/older',
      '/older': '/about',
      '/about': 'x-about',
    });
    expect([await router.push('/old'), address()]).to.eql([true, '/about']);
    router.back();
    await changed(router);
    expect(address()).to.equal('/');
  });

  const cases = [
    ['/old', '/new?tab=b#own', '/old?tab=a&q=1&q=2#kept', '/new?tab=b&q=1&q=2#own'],
    ['/old/:id', '/new/:id/edit', '/old/a%2Fb%3F', '/new/a%2Fb%3F/edit'],
    ['/old/:id?', '/new/:id', '/old', '/new'],
    ['/old/*', '/new/*', '/old/a/b%20c', '/new/a/b%20c'],
    ['/old/*', '/*', '/old', '/'],
    ['/old/*', '/*', '/old/%2Fnew', '/new'],
  ];
  for (const [pattern, target, from, to] of cases) {
    it(`takes ${from} to ${to}, from ${pattern} to ${target}`, async () => {
      await open(from, { [pattern]: target, '*': 'x-home' });
      expect([address(), ...shown()]).to.eql([to, 'x-home']);
    });
  }

  it('waits for the guards around it', async () => {
    await open('/admin', {
      '/admin': { guard: () => 'x-login', children: { '/': '/about' } },
      '/about': 'x-about',
    });
    expect([address(), ...shown()]).to.eql(['/admin', 'x-login']);
    await find('x-login').proceed();
    expect([address(), ...shown()]).to.eql(['/about', 'x-about']);
  });
});

describe('routes in an array', () => {
  it('are tried in order, however specific', async () => {
    const router = await open('/issues/new', [
      { path: '/issues/:id', component: 'x-issue' },
      { path: '/issues/new', component: 'x-about' },
      { path: '*', component: customElements.get('x-missing') },
      { path: '/about', component: 'x-about' },
    ]);
    expect([router.route, find('x-issue').id]).to.eql(['/issues/:id', 'new']);
    await router.push('/about');
    expect(shown()).to.eql(['x-missing']);
  });

  it('redirect, guard and nest, with children in either form', async () => {
    const router = await open('/', [
      { path: '/', component: '/teams/red' },
      { path: '/secret', component: 'x-about', guard: () => 'x-login' },
      { path: '/teams', component: 'x-shell', children: [{ path: ':id', component: 'x-issue' }] },
      { path: '/help', layout: 'x-section', children: { '*': 'x-missing', about: 'x-about' } },
    ]);
    expect([address(), ...shown()]).to.eql(['/teams/red', 'x-shell', 'x-issue']);
    await router.push('/secret');
    expect(shown()).to.eql(['x-login']);
    await rendered(router.push('/help/about'));
    expect(shown()).to.eql(['x-section', 'x-about']);
  });

  it('name the one that is incomplete', async () => {
    const router = await open('/', { '/': 'x-home' });
    for (const broken of [{ component: 'x-about' }, { path: '/about', element: 'x-about' }, null]) {
      expect(await router.setRoutes([{ path: '/', component: 'x-home' }, broken])).to.equal(false);
      expect(router.error.message).to.contain('index 1 needs a path, and a component');
    }
  });
});

describe('new Router()', () => {
  const routes = [
    { path: '/', component: 'x-home' },
    { path: '/about', component: 'x-about' },
  ];

  async function show(at, makeRouter) {
    history.replaceState(null, '', at);
    const router = forThisTest(makeRouter());
    const link = html`<dnd-link to="/about">About</dnd-link>`;
    await rendered(fixture(html`<div>${link}<dnd-router-view .router=${router}></dnd-router-view></div>`));
    return router;
  }

  it('shows nothing, and has no error, until it is given routes', async () => {
    const router = await show('/', () => new Router());
    expect([router.error, ...shown()]).to.eql([undefined]);
    await router.setRoutes(routes);
    expect(shown()).to.eql(['x-home']);
  });

  it('takes options alone, and routes later from its view', async () => {
    await show('/app/', () => new Router({ base: '/app' }));
    await rendered((find('dnd-router-view').routes = routes));
    await mouse.click(find('a'));
    expect([address(), ...shown()]).to.eql(['/app/about', 'x-about']);
  });

  it('takes routes and options, as createRouter does', async () => {
    await show('/app/about', () => new Router(routes, { base: '/app' }));
    expect(shown()).to.eql(['x-about']);
  });

  it('takes routes alone', async () => {
    await show('/about', () => new Router({ '/about': 'x-about' }));
    expect(shown()).to.eql(['x-about']);
  });
});
