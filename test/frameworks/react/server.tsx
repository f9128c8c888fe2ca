import { renderToString } from 'react-dom/server';
import { HydratedList } from './HydratedList';
import { PlainList } from './PlainList';

export const list = renderToString(<HydratedList />);
export const plainList = renderToString(<PlainList />);
