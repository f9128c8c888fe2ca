import { expect } from '@open-wc/testing';
import { lazy } from '../../../src/router.ts';
import { until } from '../../support/input.js';
import { address, changed, deferred, find, open, rendered, shown } from './app.js';

const guarded = (outer, inner, page = 'x-issue') => ({
  '/': 'x-home',
  '/login': 'x-login',
  '/admin': {
    layout: 'x-shell',
    guard: outer,
    children: { '/:id': { layout: 'x-section', guard: inner, children: { '/': page } } },
  },
});

describe('guards', () => {
  it('run from parent to child, each after the last has answered', async () => {
    const log = [];
    const outer = async (to) => (await null, log.push(to), true);
    await open(
      '/admin/1?q=2#h',
      guarded(outer, () => (log.push('inner'), true)),
    );
    expect(log).to.eql([{ path: '/admin/1', params: { id: '1' }, query: { q: '2' }, hash: '#h' }, 'inner']);
    expect(shown()).to.eql(['x-shell', 'x-section', 'x-issue']);
  });

  it('redirect without leaving the refused address in the history, or running what is behind them', async () => {
    const log = [];
    const page = lazy(async () => log.push('import'));
    const router = await open(
      '/',
      guarded(
        ({ path }) => `/login?next=${path}`,
        () => log.push('inner'),
        page,
      ),
    );
    await router.push('/admin/1');
    expect([address(), log, ...shown()]).to.eql(['/login?next=/admin/1', [], 'x-login']);
    router.back();
    await changed(router);
    expect(address()).to.equal('/');
  });

  it('show a view in place of their group, whose proceed() leads to the next guard', async () => {
    await open(
      '/admin/1',
      guarded(
        () => 'x-login',
        () => lazy(async () => 'x-about'),
      ),
    );
    expect([address(), find('x-login').id, ...shown()]).to.eql(['/admin/1', '1', 'x-login']);
    await rendered(find('x-login').proceed());
    expect(shown()).to.eql(['x-shell', 'x-about']);
    await rendered(find('x-about').proceed());
    expect(shown()).to.eql(['x-shell', 'x-section', 'x-issue']);
  });

  it('stay waived while the query changes, and ask again on another path', async () => {
    const router = await open(
      '/admin/1',
      guarded(() => 'x-login'),
    );
    await find('x-login').proceed();
    await router.push('?tab=2');
    expect(router.page).to.equal('x-issue');
    await router.push('/');
    await router.push('/admin/1');
    expect(router.page).to.equal('x-login');
  });

  it('ignore a proceed() from a path that has been left', async () => {
    const router = await open(
      '/admin/1',
      guarded(() => 'x-login'),
    );
    const { proceed } = find('x-login');
    await router.push('/admin/2');
    expect([await proceed(), router.page]).to.eql([false, 'x-login']);
  });

  it('cannot redirect once a later navigation has begun', async () => {
    const verdict = deferred();
    let asked = false;
    const router = await open(
      '/',
      guarded(() => ((asked = true), verdict)),
    );
    const first = router.push('/admin/1');
    await until(() => asked);
    await router.push('/');
    verdict.resolve('/login');
    expect([await first, address(), ...shown()]).to.eql([false, '/', 'x-home']);
  });
});
