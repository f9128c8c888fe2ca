import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { frame, mouse, press, until } from '../../support/input.js';
import { changed, find, open, rendered, view } from './app.js';

const tall = html`<div style="height: 3000px"></div>`;
view(
  'x-long',
  () =>
    html`<button>First</button>${tall}
      <h2 id="née">Notes</h2>
      ${tall}<dnd-outlet></dnd-outlet>`,
);
view('x-other', () => html`<button>Other</button>${tall}`);
view('x-pane', () => html`<main style="height: 100px; overflow: auto"><dnd-outlet></dnd-outlet></main>`);
view('x-search', () => html`<input aria-label="Search" />`).prototype.firstUpdated = () =>
  find('input').focus();
view('x-dialog', () => html`<dialog><button>Close</button></dialog>`).prototype.firstUpdated = () =>
  find('dialog').showModal();

const routes = {
  '/': { layout: 'x-long', children: { '/panel/:id': 'x-issue', '/dialog/:id': 'x-dialog' } },
  '/other/:id?': 'x-other',
  '/search': 'x-search',
  '/slow': {
    guard: () =>
      frame()
        .then(frame)
        .then(() => true),
    children: { '/': 'x-long' },
  },
  '/short': 'x-about',
};

const hasFocus = (selector) => find(selector).getRootNode().activeElement === find(selector);

/** Opens a page part of the way down, with focus on its button. */
async function openScrolled(at) {
  const router = await open(at, routes);
  find('button').focus();
  scrollTo(0, 500);
  await frame();
  return router;
}

describe('scroll and focus', () => {
  it('stay put on the first page', async () => {
    await open('/', routes);
    expect(document.activeElement.localName).to.equal('body');
  });

  it('go to the start of a new page, and Tab goes on into it', async () => {
    const router = await openScrolled('/');
    await rendered(router.push('/other'));
    expect([scrollY, hasFocus('x-other'), hasFocus('button')]).to.eql([0, true, false]);
    await press('Tab');
    expect(hasFocus('button')).to.equal(true);
    find('button').blur();
    await until(() => !find('x-other').hasAttribute('tabindex'));
  });

  it('go to the top when the same view gets another subject', async () => {
    const router = await openScrolled('/other/1');
    await rendered(router.push('/other/2'));
    expect(scrollY).to.equal(0);
  });

  it('go to the top of a layout that scrolls', async () => {
    const router = await open('/', {
      '/': { layout: 'x-pane', children: { '/': 'x-long', '/other': 'x-other' } },
    });
    find('main').scrollTop = 500;
    await rendered(router.push('/other'));
    expect([find('main').scrollTop, hasFocus('x-other')]).to.eql([0, true]);
  });

  it('respect a page that places focus itself', async () => {
    const router = await open('/', routes);
    await rendered(router.push('/search'));
    expect(hasFocus('input')).to.equal(true);
  });

  it('stay put for a query, and for a child that opens and closes over its layout', async () => {
    const router = await openScrolled('/');
    for (const to of ['?q=1', '/panel/1', '/']) {
      await rendered(router.push(to));
      expect([scrollY, hasFocus('button')], to).to.eql([500, true]);
    }
  });

  it('stay put for replace, and for inPlace', async () => {
    const router = await openScrolled('/other/1');
    await rendered(router.replace('/other/2'));
    await rendered(router.push('/other/3', { inPlace: true }));
    expect(scrollY).to.equal(500);
  });

  it('stay on a link that is in-place', async () => {
    await open('/', routes, { before: html`<dnd-link to="/other" in-place>Other</dnd-link>` });
    find('dnd-link').focus();
    await press('Enter');
    await rendered(until(() => find('x-other')));
    expect(hasFocus('dnd-link')).to.equal(true);
  });

  it('stay put behind a modal dialog', async () => {
    const router = await open('/dialog/1', routes);
    scrollTo(0, 500);
    await rendered(router.push('/dialog/2'));
    expect(scrollY).to.equal(500);
  });

  it('return to where each entry was left, even on a page that comes late', async () => {
    const router = await openScrolled('/slow');
    await rendered(router.push('/other'));
    scrollTo(0, 200);
    await rendered(router.push('/short'));
    for (const [delta, expected] of [
      [-2, 500],
      [1, 200],
    ]) {
      router.go(delta);
      await rendered(changed(router));
      expect(scrollY).to.equal(expected);
    }
  });

  it('return to where an entry was left by Back', async () => {
    const router = await openScrolled('/');
    await rendered(router.push('/slow'));
    scrollTo(0, 900);
    await frame();
    router.back();
    await rendered(changed(router));
    expect(scrollY).to.equal(500);
    router.forward();
    await rendered(changed(router));
    expect(scrollY).to.equal(900);
  });

  it('go to a hash inside a shadow root', async () => {
    await open('/other', routes, { before: html`<dnd-link to="/#née">Notes</dnd-link>` });
    await mouse.click(find('a'));
    await until(() => find('h2') && hasFocus('h2'));
    expect(find('h2').getBoundingClientRect().top).to.be.closeTo(0, 1);
  });

  it('scroll to the hash of the first address', async () => {
    await open('/#née', routes);
    expect(find('h2').getBoundingClientRect().top).to.be.closeTo(0, 1);
  });

  it('go to the hash of a plain link, each time, and come back from it', async () => {
    const before = html`<a href="#née" style="position: fixed; right: 40px">Notes</a>`;
    const router = await open('/', routes, { before });
    for (const top of [500, 700]) {
      scrollTo(0, top);
      await frame();
      await mouse.click(find('a'));
      await until(() => hasFocus('h2') && Math.abs(find('h2').getBoundingClientRect().top) < 1);
      router.back();
      await rendered(changed(router));
      expect(scrollY).to.equal(top);
    }
  });

  it('return to where an entry was left for a hash that the browser followed', async () => {
    const before = html`<a href="#far" style="position: fixed; right: 40px">Far</a>
      <p id="far" style="position: absolute; top: 2000px">Far</p>`;
    const router = await open('/', routes, { before });
    scrollTo(0, 500);
    await frame();
    await mouse.click(find('a'));
    await until(() => scrollY > 1000);
    await rendered(router.push('/short'));
    router.go(-2);
    await rendered(changed(router));
    expect(scrollY).to.equal(500);
  });

  it('go to the top for an empty hash and for #top, and to a named anchor', async () => {
    const before = html`<a name="old" style="position: absolute; top: 2000px">Old</a>`;
    const router = await open('/', routes, { before });
    for (const [to, expected] of Object.entries({ '#': 0, '#top': 0, '#old': 2000, '#none': 500 })) {
      scrollTo(0, 500);
      await rendered(router.push(to));
      expect(scrollY, to).to.be.closeTo(expected, 1);
    }
  });

  it('return to a child that comes late to an empty layout', async () => {
    const router = await open('/slow', {
      '/': { layout: 'x-shell', children: { '/slow': routes['/slow'] } },
    });
    scrollTo(0, 500);
    await rendered(router.push('/'));
    router.back();
    await rendered(changed(router));
    expect(scrollY).to.equal(500);
  });

  it('go to the top of a page that Back is redirected to', async () => {
    let verdict = true;
    const router = await open('/', {
      ...routes,
      '/own': { guard: () => verdict, children: { '/': 'x-long' } },
    });
    await rendered(router.push('/own'));
    scrollTo(0, 500);
    await rendered(router.push('/short'));
    verdict = '/other';
    router.back();
    await rendered(changed(router));
    expect([router.page, scrollY]).to.eql(['x-other', 0]);
  });

  const amendments = {
    'the routes are set again': (router) => router.setRoutes({ ...routes }),
    'its query is replaced': (router) => router.replace({ query: { q: '1' } }),
  };
  for (const [name, amend] of Object.entries(amendments)) {
    it(`go to the start of a new page when ${name} on the way`, async () => {
      const router = await openScrolled('/');
      router.push('/other');
      await rendered(amend(router));
      expect([scrollY, hasFocus('x-other')]).to.eql([0, true]);
    });
  }
});
