import { LitElement } from 'lit';
import { createRouter, lazy, matchRoute, RouterController } from 'dnd-elements/router';
import type { ExtractParams, InferRouteProps, RouteParams, Routes } from 'dnd-elements/router';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(proof: Same<A, B>): void;

same<ExtractParams<'/issues/:id'>, { id: string }>(true);
same<ExtractParams<'/:team/:id?/*'>, { team: string; id?: string; '*': string }>(true);
same<keyof ExtractParams<'/about'>, never>(true);
same<ExtractParams<string>, RouteParams>(true);
// @ts-expect-error The comparison itself can fail.
same<ExtractParams<'/issues/:id'>, { id?: string }>(true);

matchRoute('/issues/:id', '/issues/1')?.params.id.trim();
// @ts-expect-error No such param.
void matchRoute('/issues/:id', '/issues/1')?.params.key;

class Page extends LitElement {}

const router = createRouter({
  '/': {
    layout: 'x-shell',
    children: {
      '/': Page,
      '/teams/:team': {
        guard: async ({ params }) => (params.team ? true : '/'),
        children: { 'issues/:id': lazy(async () => ({ default: Page })) },
      },
      '/settings': {
        layout: 'x-tabs',
        guard: ({ query }) => query.key === 'open' || 'x-login',
        mode: { type: 'query', param: 'tab' },
        children: { general: 'x-general', team: 'x-team' },
      },
    },
  },
  '*': 'x-missing',
});

type Props = InferRouteProps<typeof router>;
same<keyof Props, '/' | '/teams/:team/issues/:id' | '/settings' | '*'>(true);
same<typeof router.route, keyof Props | undefined>(true);
same<Props['/teams/:team/issues/:id'], { team: string; id: string }>(true);
same<Props['/settings']['activeKey'], 'general' | 'team'>(true);

declare const tabs: Props['/settings'];
void tabs.navigate('team');
// @ts-expect-error No such tab.
void tabs.navigate('billing');
// @ts-expect-error No such route.
void (router.route === '/teams');

// @ts-expect-error A view is not a number.
createRouter({ '/': 7 });
// @ts-expect-error A guard does not return false.
createRouter({ '/': { guard: () => false, children: {} } });
// @ts-expect-error An import goes inside lazy().
createRouter({ '/': async () => Page });
// @ts-expect-error A mode needs its param.
createRouter({ '/': { mode: { type: 'query' }, children: {} } });

declare const untyped: Routes;
const loose = createRouter(untyped);
loose.route?.trim();

document.createElement('dnd-router-view').router = router;
new RouterController(new Page(), router);
router.addEventListener('change', ({ detail }) => detail.cause === 'push');
// @ts-expect-error No such cause.
router.addEventListener('change', ({ detail }) => detail.cause === 'jump');
