import 'dnd-elements';
import 'dnd-elements/files';
import { html, render } from 'lit';
import { router } from './router.js';
import './settings/settings-lock.js';
import './views/backlog-page.js';
import './views/board-page.js';
import './views/card-dialog.js';
import './views/not-found.js';
import './views/tracker-app.js';

render(html`<dnd-router-view .router=${router}></dnd-router-view>`, document.body);
