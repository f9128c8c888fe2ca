import { HydratedList } from './HydratedList';
import { hydrate } from './hydrate';

// A later task, so that the elements have had their first update when React compares them.
setTimeout(() => hydrate(<HydratedList />));
