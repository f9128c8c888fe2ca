import 'dnd-elements';
import 'dnd-elements/files';
import { html, render } from 'lit';
import { router } from './router.js';
import { routes } from './routes.js';

render(html`<dnd-router-view .router=${router} .routes=${routes}></dnd-router-view>`, document.body);
