import { lazy } from 'dnd-elements/router';
import { isUnlocked } from './settings/settings-lock.js';
import './views/backlog-page.js';
import './views/board-page.js';
import './views/card-dialog.js';
import './views/not-found.js';
import './views/tracker-app.js';

const withDialog = (layout) => ({ layout, children: { '/:cardId': 'card-dialog' } });

export const routes = {
  '/': {
    layout: 'tracker-app',
    children: {
      '/': '/board',
      '/index.html': '/board',
      '/board': withDialog('board-page'),
      '/backlog': withDialog('backlog-page'),
      '/settings': {
        guard: () => isUnlocked() || 'settings-lock',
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
};
