import { expect, fixture } from '@open-wc/testing';
import { html, nothing, render } from 'lit';
import { lazy } from '../../../src/router.ts';
import { address, find, open, rendered, shown, warnings } from './app.js';

const behind = (guard) => ({ guard, children: { '/': 'x-about' } });

const failures = {
  'a guard that throws': [behind(() => JSON.parse('{')), /JSON/],
  'a guard that rejects with no Error': [behind(() => Promise.reject('Offline')), /Offline/],
  'a guard that returns false': [behind(() => false), /got false/],
  'a guard that returns nothing': [behind(() => {}), /got undefined/],
  'a redirect loop': [behind(() => '/broken'), /Redirect loop/],
  'a route that redirects to itself': ['/broken', /Redirect loop/],
  'a redirect out of the app': [behind(() => '//elsewhere.invalid'), /not an address in this app/],
  'a failed import': [lazy(() => Promise.reject(new TypeError('Failed to fetch'))), /Failed to fetch/],
  'a module with no view': [lazy(async () => ({})), /Expected a tag name/],
  'a malformed tag name': ['<x-about>', /Expected a tag name/],
};

describe('a failed navigation', () => {
  for (const [name, [route, message]] of Object.entries(failures)) {
    it(`sets error and keeps the page after ${name}`, async () => {
      const router = await open('/', { '/': 'x-home', '/broken': route });
      expect(await router.push('/broken')).to.equal(false);
      expect(router.error.message).to.match(message);
      expect(shown()).to.eql(['x-home']);
    });
  }

  it('says so when there is no page to keep, until a navigation succeeds', async () => {
    const router = await open('/nowhere', { '/': 'x-home' });
    expect(find('[role=alert]').textContent).to.equal('This page could not be opened.');
    expect(warnings.join()).to.contain('No route matches /nowhere');
    await rendered(router.push('/'));
    expect([router.error, find('[role=alert]'), ...shown()]).to.eql([undefined, undefined, 'x-home']);
  });

  it('imports again on the next visit', async () => {
    let tries = 0;
    const router = await open('/', {
      '/': lazy(() => (tries++ ? Promise.resolve('x-home') : Promise.reject())),
    });
    expect(shown()).to.eql([]);
    await router.push('/');
    expect(shown()).to.eql(['x-home']);
  });

  it('falls to * for a malformed escape', async () => {
    const router = await open('/issues/%E0%A4%A?q=%#%', { '/issues/:id': 'x-issue', '*': 'x-missing' });
    expect([router.query, ...shown()]).to.eql([{ q: '%' }, 'x-missing']);
  });

  it('leaves the address alone for a target that is malformed or outside the app', async () => {
    const router = await open('/app/', { '*': 'x-home' }, { base: '/app' });
    for (const to of ['http://[', 'javascript:void 0', '//elsewhere.invalid/app', '/../other']) {
      expect([await router.push(to), address()], to).to.eql([false, '/app/']);
    }
  });

  it('keeps the page while a template adds and removes its own message', async () => {
    const router = await open('/', { '/': 'x-home' });
    const root = await fixture('<div></div>');
    const message = () => (router.error ? html`<p slot="error">Sorry</p>` : nothing);
    const draw = () => render(html`<dnd-router-view .router=${router}>${message()}</dnd-router-view>`, root);
    await rendered(draw());
    for (const to of ['/nowhere', '/']) {
      await router.push(to);
      draw();
      expect(!!root.querySelector('x-home'), to).to.equal(true);
    }
  });
});
