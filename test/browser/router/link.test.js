import { expect, fixture } from '@open-wc/testing';
import { html } from 'lit';
import { frame, mouse, press, until } from '../../support/input.js';
import { address, changed, deepQuery, find, open, rendered, shown, view, warnings } from './app.js';

const routes = { '/': 'x-home', '/about': 'x-about', '/issues/:id': 'x-issue' };

/** Clicks, and tells whether the browser was left to follow the link, without letting it. */
async function isLeftToBrowser(click) {
  let left;
  const stop = (event) => ((left = !event.defaultPrevented), event.preventDefault());
  addEventListener('click', stop, { once: true });
  await click();
  return left;
}

describe('<dnd-link>', () => {
  it('is a real link, which a click follows without a page load', async () => {
    const before = html`<dnd-link to="/about?a=1" rel="help">About</dnd-link>`;
    await open('/app/', routes, { base: '/app', before });
    expect([find('a').getAttribute('href'), find('a').rel]).to.eql(['/app/about?a=1', 'help']);
    await expect(find('dnd-link')).to.be.accessible();
    await mouse.click(find('a'));
    expect([address(), ...shown()]).to.eql(['/app/about?a=1', 'x-about']);
  });

  it('shows its label, as text, while it has no content', async () => {
    await open('/', routes, { before: html`<dnd-link to="/about" label=${'<b>About</b>'}> </dnd-link>` });
    expect([find('a').textContent, find('a').getAttribute('aria-label')]).to.eql(['<b>About</b>', null]);
    await mouse.click(find('a'));
    expect(address()).to.equal('/about');
    await rendered((find('dnd-link').firstChild.data = 'Own text'));
    expect([find('a').textContent, find('a').getAttribute('aria-label')]).to.eql(['', null]);
  });

  it('is named by its label when it holds only an icon', async () => {
    const icon = html`<svg width="16" height="16"></svg>`;
    await open('/', routes, { before: html`<dnd-link to="/about" label="About">${icon}</dnd-link>` });
    expect([find('a').textContent, find('a').getAttribute('aria-label')]).to.eql(['', 'About']);
    await expect(find('dnd-link')).to.be.accessible();
  });

  it('follows on Enter, and reuses the history entry with replace', async () => {
    const router = await open('/', routes, { before: html`<dnd-link to="/about" replace>About</dnd-link>` });
    await router.push('/issues/1', { inPlace: true });
    find('dnd-link').focus();
    await press('Enter');
    expect(address()).to.equal('/about');
    router.back();
    await changed(router);
    expect(address()).to.equal('/');
  });

  it('marks the current page and the section around it', async () => {
    const before = ['/', '/issues', '/issues/1', '/issues/12'].map(
      (to) => html`<dnd-link to=${to}>${to}</dnd-link>`,
    );
    const current = () => deepQuery('a').map((link) => link.getAttribute('aria-current'));
    const inState = (state) => deepQuery(`dnd-link:state(${state})`).map((link) => link.to);
    const router = await open('/issues/12', routes, { before });
    expect(current()).to.eql([null, 'true', null, 'page']);
    expect([inState('active'), inState('exact')]).to.eql([['/issues', '/issues/12'], ['/issues/12']]);
    await rendered(router.push('/'));
    expect(current()).to.eql(['page', null, null, null]);
  });

  it('finds a router that is made after it', async () => {
    await fixture(html`<dnd-link to="/about">About</dnd-link>`);
    await open('/app/', routes, { base: '/app' });
    expect(find('a').pathname).to.equal('/app/about');
  });

  it('prefers the router of the view around it', async () => {
    view('x-linking', () => html`<dnd-link to="/about">About</dnd-link>`);
    await open('/app/', { '/': 'x-linking' }, { base: '/app' });
    await open('/app/', { '*': 'x-home' });
    expect(find('a').pathname).to.equal('/app/about');
  });

  it('stays when navigate is cancelled', async () => {
    let detail;
    const cancel = (event) => (({ detail } = event), event.preventDefault());
    await open('/', routes, {
      before: html`<nav @navigate=${cancel}><dnd-link to="/about">About</dnd-link></nav>`,
    });
    await mouse.click(find('a'));
    await until(() => detail);
    expect([detail, address()]).to.eql([{ to: '/about', replace: false }, '/']);
  });

  it('leaves modified clicks to the browser', async () => {
    await open('/', routes, { before: html`<dnd-link to="/about">About</dnd-link>` });
    for (const key of ['Control', 'Shift']) {
      expect(await isLeftToBrowser(() => mouse.click(find('a'), key)), key).to.equal(true);
    }
    expect(address()).to.equal('/');
  });

  it('leaves other targets and outside addresses to the browser', async () => {
    const outside = [
      'https://elsewhere.invalid/app',
      'mailto:a@elsewhere.invalid',
      `${location.origin}/other`,
    ];
    const before = html`<dnd-link to="/about" target="_blank">New tab</dnd-link>
      ${outside.map((to) => html`<dnd-link to=${to}>Out</dnd-link>`)}`;
    await open('/app/', routes, { base: '/app', before });
    expect(deepQuery('a').map(({ href }) => href)).to.eql([`${location.origin}/app/about`, ...outside]);
    for (const link of deepQuery('a'))
      expect(await isLeftToBrowser(() => link.click()), link.href).to.equal(true);
  });

  it('has no address when it could run a script, or is malformed', async () => {
    const targets = ['javascript:void 0', ' JaVa\nScript:void 0', 'data:text/html,hello', 'http://['];
    await open('/', routes, { before: targets.map((to) => html`<dnd-link to=${to}>Bad</dnd-link>`) });
    for (const link of deepQuery('a')) link.click();
    await frame();
    expect(deepQuery('a').map((link) => link.hasAttribute('href'))).to.eql([false, false, false, false]);
    expect([address(), warnings.length]).to.eql(['/', 4]);
  });

  it('never turns a path into another host', async () => {
    await open('/', routes, { before: html`<dnd-link to="/.//elsewhere.invalid">Odd</dnd-link>` });
    expect(find('a').host).to.equal(location.host);
  });
});
