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
});
