import { addFeature } from './features/optional/index.js';
import { tree } from './features/tree/index.js';

addFeature('tree', tree);
