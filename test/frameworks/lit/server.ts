import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import './board';

export const board = collectResultSync(render(html`<card-board></card-board>`));
