export * from './index.js';
export * from './files.js';
export * from './router.js';
