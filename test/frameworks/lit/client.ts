import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
import './board';
import type { Board } from './board';

await document.querySelector<Board>('card-board')!.updateComplete;
document.body.classList.add('hydrated');
