import { createRouter, lazy } from 'dnd-elements/router';

export const UNLOCKED = 'dnd-tracker:unlocked';

const withDialog = (layout) => ({ layout, children: { '/:cardId': 'card-dialog' } });
const home = { guard: () => `/board${location.search}`, children: { '/': 'board-page' } };

export const router = createRouter(
  {
    '/': {
      layout: 'tracker-app',
      children: {
        '/': home,
        '/index.html': home,
        '/board': withDialog('board-page'),
        '/backlog': withDialog('backlog-page'),
        '/settings': {
          guard: () => sessionStorage.getItem(UNLOCKED) !== null || 'settings-lock',
          layout: lazy(() => import('./settings/settings-page.js')),
          mode: { type: 'query', param: 'tab' },
          children: {
            columns: lazy(() => import('./settings/columns-tab.js')),
            data: lazy(() => import('./settings/data-tab.js')),
          },
        },
        '*': 'not-found',
      },
    },
  },
  { base: new URL('.', document.baseURI).pathname },
);
