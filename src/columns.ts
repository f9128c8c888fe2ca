import { columns } from './features/columns/index.js';
import { addFeature } from './features/optional/index.js';

addFeature('columns', columns);
