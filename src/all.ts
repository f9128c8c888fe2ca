export * from './index.js';
export * from './files.js';
export * from './router.js';
import './tree.js';
import './columns.js';
import './channels.js';
import './long.js';
