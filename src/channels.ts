import { addFeature } from './features/optional/index.js';

addFeature('channels', () => {});
