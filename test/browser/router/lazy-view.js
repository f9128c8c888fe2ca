export const title = 'Not the view';

export class LazyPage extends HTMLElement {}
customElements.define('x-lazy', LazyPage);
