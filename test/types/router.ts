import { LitElement } from 'lit';
import { createRouter, lazy, matchRoute, Router, RouterController } from 'dnd-elements/router';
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

const shop = {
  '/': '/shops/main',
  '/shops/:shop': {
    layout: 'x-shop',
    children: {
      '/': 'x-front',
      '/old': '/',
      '/items': { layout: 'x-items', children: { '/:id': 'x-item' } },
      '/help': { children: { '/*': 'x-help' } },
    },
  },
} as const;

type ShopProps = InferRouteProps<typeof shop>;
same<ShopProps['/shops/:shop']['page'], 'x-front' | 'x-items' | 'x-help'>(true);
same<ShopProps['/shops/:shop']['params'], { shop: string; id?: string; '*'?: string }>(true);
same<ShopProps['/shops/:shop/items']['page'], 'x-item' | undefined>(true);
same<ShopProps['/shops/:shop/items']['route'], '/shops/:shop/items' | '/shops/:shop/items/:id'>(true);
same<ShopProps['/shops/:shop/items/:id'], { shop: string; id: string }>(true);
same<Props['/settings']['page'], 'x-general' | 'x-team'>(true);
// A class has no tag that the types know of.
same<Props['/']['page'], string>(true);

const listed = createRouter([
  { path: '/', component: '/teams' },
  { path: '/teams', component: 'x-teams', children: [{ path: ':team', component: 'x-team' }] },
  { path: '*', component: Page },
]);

type ListedProps = InferRouteProps<typeof listed>;
same<keyof ListedProps, '/' | '/teams' | '/teams/:team' | '*'>(true);
same<ListedProps['/teams']['page'], 'x-team' | undefined>(true);
same<ListedProps['/teams']['params'], { team?: string }>(true);
// @ts-expect-error A route needs its path.
createRouter([{ component: Page }]);

void new Router().setRoutes(shop);
void new Router({ base: '/app' }).setRoutes([{ path: '/', component: Page }]);
document.createElement('dnd-router-view').router = new Router(shop, { base: '/app' });
document.createElement('dnd-router-view').router = listed;
document.createElement('dnd-router-view').routes = listed.routes;

declare const untyped: Routes;
const loose = createRouter(untyped);
loose.route?.trim();

document.createElement('dnd-router-view').router = router;
new RouterController(new Page(), router);
router.addEventListener('change', ({ detail }) => detail.cause === 'push');
// @ts-expect-error No such cause.
router.addEventListener('change', ({ detail }) => detail.cause === 'jump');
