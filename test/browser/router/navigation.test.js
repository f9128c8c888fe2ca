import { expect, fixture } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { lazy, router as defaultRouter, RouterController } from '../../../src/router.ts';
import { frame, until } from '../../support/input.js';
import { address, changed, deferred, find, open, rendered, shown } from './app.js';

const routes = { '/': 'x-home', '/about': 'x-about', '/issues/:id': 'x-issue', '*': 'x-missing' };

describe('navigation', () => {
  it('shows the page at the first address, and describes it', async () => {
    const router = await open('/issues/a%20b/?tag=x&tag=y&q=1+2#top', routes);
    expect(shown()).to.eql(['x-issue']);
    expect(router).to.deep.include({
      path: '/issues/a%20b',
      route: '/issues/:id',
      params: { id: 'a b' },
      query: { tag: ['x', 'y'], q: '1 2' },
      hash: '#top',
      page: 'x-issue',
      error: undefined,
    });
  });

  it('goes back and forward over pushed entries, but not replaced ones', async () => {
    const router = await open('/', routes);
    const causes = [];
    router.addEventListener('change', ({ detail }) => causes.push(detail.cause));
    expect(await router.navigate('/issues/1')).to.equal(true);
    await router.replace('/about');
    await router.push('/about');
    router.back();
    await changed(router);
    expect([address(), ...shown()]).to.eql(['/', 'x-home']);
    router.forward();
    await changed(router);
    expect([address(), ...shown()]).to.eql(['/about', 'x-about']);
    router.go(-1);
    await changed(router);
    expect(address()).to.equal('/');
    expect(causes).to.eql(['push', 'replace', 'push', 'traverse', 'traverse', 'traverse']);
  });

  it('builds an address from parts, and keeps both of two changes in a row', async () => {
    const router = await open('/about?gone=1', routes);
    router.replace({ query: { ...router.query, gone: undefined, tag: ['a&b', 'c'] } });
    await router.replace({ query: { ...router.query, q: '#' } });
    expect(address()).to.equal('/about?tag=a%26b&tag=c&q=%23');
    await router.push({ path: '/issues/1', hash: 'notes' });
    expect(address()).to.equal('/issues/1#notes');
  });

  it('keeps its paths below a base', async () => {
    const router = await open('/my%20app', routes, { base: '/my app/' });
    expect([router.path, ...shown()]).to.eql(['/', 'x-home']);
    await router.push('/about');
    expect([address(), router.path]).to.eql(['/my%20app/about', '/about']);
  });

  it('does not take a longer folder name for its base', async () => {
    const router = await open('/application', routes, { base: '/app' });
    expect(router.error.message).to.contain('No route matches /application');
  });

  it('prefers the most specific pattern, whatever the order', async () => {
    const router = await open('/issues/new', {
      '*': 'x-missing',
      '/issues/:id': 'x-issue',
      '/issues/new': 'x-about',
    });
    expect(router.page).to.equal('x-about');
    await router.push('/issues/7');
    expect(router.page).to.equal('x-issue');
    await router.push('/issues/7/more');
    expect([router.route, router.page]).to.eql(['*', 'x-missing']);
  });

  it('prefers a literal segment to an optional param that could take it', async () => {
    const children = { '/': 'x-home', '/about': 'x-about', '/issues/:id': 'x-issue' };
    const router = await open('/', { '/:lang?': { children }, '/:user/:repo': 'x-missing' });
    for (const [path, page, params] of [
      ['/about', 'x-about', {}],
      ['/fr', 'x-home', { lang: 'fr' }],
      ['/fr/about', 'x-about', { lang: 'fr' }],
      ['/issues/1', 'x-issue', { id: '1' }],
      ['/a/b', 'x-missing', { user: 'a', repo: 'b' }],
    ]) {
      await router.push(path);
      expect([router.page, router.params], path).to.eql([page, params]);
    }
  });

  it('compares whole segments to tell what is active', async () => {
    const router = await open('/issues/%C3%A9?tag=a&tag=b', routes);
    const targets = [
      '/',
      '/iss',
      '/issues',
      '/issues/é/',
      '/issues/é?tag=b',
      '/issues/é?tag=c',
      '/issues/é#x',
    ];
    expect(targets.filter((to) => router.isActive(to))).to.eql(['/issues', '/issues/é/', '/issues/é?tag=b']);
    expect(targets.filter((to) => router.isExact(to))).to.eql(['/issues/é/', '/issues/é?tag=b']);
  });

  it('lets the latest navigation win over a slow import', async () => {
    const slow = deferred();
    let loading = false;
    const router = await open('/', { ...routes, '/slow': lazy(() => ((loading = true), slow)) });
    const first = router.push('/slow');
    await until(() => loading);
    expect(shown()).to.eql(['x-home']);
    await router.push('/about');
    slow.resolve('x-issue');
    expect(await first).to.equal(false);
    expect([address(), ...shown()]).to.eql(['/about', 'x-about']);
  });

  it('matches the address again when its routes are replaced', async () => {
    const router = await open('/about', routes);
    await router.setRoutes({ '/about': 'x-home' });
    expect(shown()).to.eql(['x-home']);
  });

  it('stops following the address once disposed', async () => {
    const router = await open('/', routes);
    await router.push('/about');
    router.dispose();
    history.back();
    await rendered(until(() => address() === '/'));
    expect(shown()).to.eql(['x-about']);
  });

  it('catches up when its view is connected again', async () => {
    const router = await open('/', routes);
    const element = find('dnd-router-view');
    const parent = element.parentNode;
    element.remove();
    await router.push('/about');
    expect(element.firstElementChild.localName).to.equal('x-home');
    parent.append(element);
    expect(shown()).to.eql(['x-about']);
  });
});

describe('the default router', () => {
  afterEach(() => defaultRouter.dispose());

  it('takes routes written inline in a template that renders on each change', async () => {
    let renders = 0;
    class App extends LitElement {
      controller = new RouterController(this);
      render() {
        if (++renders > 20) return 'Runaway';
        return html`<h1>${defaultRouter.path}</h1>
          <dnd-router-view
            .routes=${{ '/': 'x-home', '/about': lazy(async () => 'x-about') }}
          ></dnd-router-view>`;
      }
    }
    customElements.define('x-inline-app', App);
    history.replaceState(null, '', '/');
    await fixture(html`<x-inline-app></x-inline-app>`);
    await frame();
    expect(shown()).to.eql(['x-home']);
    await rendered(defaultRouter.push('/about'));
    expect([find('h1').textContent, ...shown()]).to.eql(['/about', 'x-about']);
    expect(renders).to.be.below(5);
  });
});
