import { expect, fixture } from '@open-wc/testing';
import { html } from 'lit';
import { lazy } from '../../../src/router.ts';
import { address, changed, find, open, rendered, shown, view, warnings } from './app.js';

describe('layouts', () => {
  const routes = {
    '/': {
      layout: 'x-shell',
      children: {
        '/': 'x-home',
        '/teams/:team': { layout: 'x-section', children: { about: 'x-about', '/issues/:id': 'x-issue' } },
        '*': 'x-missing',
      },
    },
    '/login': 'x-login',
  };

  it('nest, and stay mounted while their children change', async () => {
    const router = await open('/teams/red/issues/1', routes);
    expect(shown()).to.eql(['x-shell', 'x-section', 'x-issue']);
    expect(router.matches.map(({ pattern }) => pattern)).to.eql([
      '/',
      '/teams/:team',
      '/teams/:team/issues/:id',
    ]);
    const [shell, section] = [find('x-shell'), find('x-section')];
    await router.push('/teams/red/about');
    expect(shown()).to.eql(['x-shell', 'x-section', 'x-about']);
    expect(find('x-section') === section).to.equal(true);
    await router.push('/nowhere');
    expect(shown()).to.eql(['x-shell', 'x-missing']);
    expect(find('x-shell') === shell).to.equal(true);
    await router.push('/login');
    expect(shown()).to.eql(['x-login']);
  });

  it('show an empty outlet at their own path, and lose the params of the child that left', async () => {
    const router = await open('/teams/red/issues/1', routes);
    expect(find('x-section')).to.include({ team: 'red', id: '1' });
    await router.push('/teams/blue');
    expect(shown()).to.eql(['x-shell', 'x-section']);
    expect(find('x-section')).to.include({ team: 'blue', id: undefined });
  });

  it('get the view in their outlet as page, the route and the params', async () => {
    const propsOf = (tag) => ['page', 'route', 'params'].map((name) => find(tag)[name]);
    const router = await open('/teams/red/issues/1', routes);
    const matched = ['/teams/:team/issues/:id', { team: 'red', id: '1' }];
    expect(propsOf('x-shell')).to.eql(['x-section', ...matched]);
    expect(propsOf('x-section')).to.eql(['x-issue', ...matched]);
    expect(propsOf('x-issue')).to.eql([undefined, undefined, undefined]);
    await router.push('/teams/blue');
    expect(propsOf('x-section')).to.eql([undefined, '/teams/:team', { team: 'blue' }]);
  });

  it('get a param in place of the prop of that name', async () => {
    const router = await open('/list/2', {
      '/list/:page?': { layout: 'x-shell', children: { '/': 'x-home' } },
    });
    expect(find('x-shell')).to.deep.include({ page: '2', params: { page: '2' } });
    await router.push('/list');
    expect(find('x-shell').page).to.equal(undefined);
  });

  it('keep a method or a getter that has the name of a prop', async () => {
    class Own extends customElements.get('x-shell') {
      get page() {
        return 'own page';
      }
      route() {
        return 'own route';
      }
    }
    const router = await open('/', { '/': { layout: Own, children: { '/': 'x-home' } } });
    const layout = find(router.matches[0].tag);
    expect([layout.page, layout.route(), shown()[1], warnings]).to.eql([
      'own page',
      'own route',
      'x-home',
      [],
    ]);
  });

  it('fill an outlet that is rendered late', async () => {
    view('x-late', ({ ready }) => (ready ? html`<dnd-outlet></dnd-outlet>` : ''), { ready: {} });
    await open('/', { '/': { layout: 'x-late', children: { '/': 'x-home' } } });
    expect(shown()).to.eql(['x-late']);
    await rendered((find('x-late').ready = true));
    expect(shown()).to.eql(['x-late', 'x-home']);
  });

  it('warn of an outlet that is in no layout', async () => {
    await fixture(html`<dnd-outlet></dnd-outlet>`);
    expect(warnings.join()).to.contain('belongs in a layout');
  });
});

describe('query mode', () => {
  const mode = { type: 'query', param: 'tab' };
  const routes = { '/settings': { layout: 'x-shell', mode, children: { home: 'x-home', about: 'x-about' } } };

  it('picks the child from the query, and lets the layout change it', async () => {
    const router = await open('/settings?q=1', routes);
    const layout = find('x-shell');
    expect(layout).to.deep.include({ activeKey: 'home', keys: ['home', 'about'] });
    await layout.navigate('about');
    expect([address(), layout.activeKey, ...shown()]).to.eql([
      '/settings?q=1&tab=about',
      'about',
      'x-shell',
      'x-about',
    ]);
    router.back();
    await changed(router);
    expect([layout.activeKey, ...shown()]).to.eql(['home', 'x-shell', 'x-home']);
  });

  it('falls to the first child for a key that it lacks', async () => {
    await open('/settings?tab=constructor', routes);
    expect(shown()).to.eql(['x-shell', 'x-home']);
  });
});

describe('views', () => {
  it('may be classes, registered or not', async () => {
    class Unregistered extends HTMLElement {}
    const router = await open('/', { '/': customElements.get('x-home'), '/new': Unregistered });
    expect(shown()).to.eql(['x-home']);
    await router.push('/new');
    expect(find(router.page) instanceof Unregistered).to.equal(true);
  });

  it('load when first shown, and only once', async () => {
    let loads = 0;
    const router = await open('/', {
      '/': 'x-home',
      '/lazy': lazy(() => (loads++, import('./lazy-view.js'))),
    });
    expect(loads).to.equal(0);
    await router.push('/lazy');
    await router.replace('?again');
    expect([loads, ...shown()]).to.eql([1, 'x-lazy']);
  });

  it('may be a class that a module exports under two names', async () => {
    const View = view('x-aliased');
    await open('/', { '/': lazy(async () => ({ View, Alias: View })) });
    expect(shown()).to.eql(['x-aliased']);
  });

  it('may be the default export of a module', async () => {
    await open('/', { '/': lazy(async () => ({ default: customElements.get('x-about') })) });
    expect(shown()).to.eql(['x-about']);
  });
});

describe('params', () => {
  it('are set before a view connects, and updated while it stays', async () => {
    const seen = [];
    class Card extends HTMLElement {
      connectedCallback() {
        seen.push(this.key);
      }
    }
    const router = await open('/1', { '/:key': Card });
    await router.push('/2');
    expect([seen, find(router.page).key]).to.eql([['1'], '2']);
  });

  it('never reach a built-in property or a method', async () => {
    await open('/%3Cimg%3E/1/2/3/4', { '/:innerHTML/:hidden/:render/:__proto__/:updateComplete': 'x-issue' });
    const issue = find('x-issue');
    expect(issue).to.include({ innerHTML: '', hidden: false });
    expect(issue.shadowRoot.textContent).to.equal('x-issue');
    expect(warnings.join()).to.contain('"innerHTML"');
  });

  it('never reach a property of a native element', async () => {
    await open('/text', { '/:srcdoc': 'iframe' });
    expect(find('iframe').srcdoc).to.equal('');
  });

  it('reach a built-in name that the view declares', async () => {
    view('x-titled', ({ id, title }) => `${id} ${title}`, { id: {}, title: {} });
    const router = await open('/1/a', { '/:id/:title': 'x-titled' });
    await rendered(router.push('/2/a'));
    expect(find('x-titled').shadowRoot.textContent).to.equal('2 a');
  });

  it('give any view an id, but not an id attribute', async () => {
    const router = await open('/1', { '/:id': 'x-issue' });
    await router.push('/2');
    expect([find('x-issue').id, find('x-issue').hasAttribute('id'), warnings]).to.eql(['2', false, []]);
  });

  it('survive until a view is defined', async () => {
    await open('/7', { '/:id': 'x-defined-late' });
    await rendered(view('x-defined-late', ({ id }) => id, { id: {} }));
    expect(find('x-defined-late').shadowRoot.textContent).to.equal('7');
  });
});
