import { renderToString } from 'react-dom/server';
import { pages } from './pages';

export { version } from 'react';
export const board = renderToString(pages.board);
export const settings = renderToString(pages.settings);
