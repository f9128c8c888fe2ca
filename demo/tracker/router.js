import { Router } from 'dnd-elements/router';

// Views import this, and the routes import views, so `main.js` gives it its routes.
export const router = new Router({ base: new URL('.', document.baseURI).pathname });
