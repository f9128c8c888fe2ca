import { hydrate } from './hydrate';
import { PlainList } from './PlainList';

hydrate(<PlainList />);
