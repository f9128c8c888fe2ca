import { createRoot } from 'react-dom/client';
import { hydrate } from '../react/hydrate';
import { pages } from './pages';

const main = document.querySelector('main')!;
const page = pages[location.hash.slice(1) as keyof typeof pages];

// A later task, so that the elements have had their first update when React compares them.
if (main.firstChild) setTimeout(() => hydrate(page));
else createRoot(main).render(page);
