import { columns } from './columns/index.js';
import { addFeature } from './features/optional/index.js';

addFeature('columns', columns);
