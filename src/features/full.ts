// As `index.ts`, for the features that the smallest script leaves out.
export { moveEvent } from './move-event/index.js';
export { optional } from './optional/index.js';
export { pins } from './pins/index.js';
export { preview } from './preview/index.js';
export { receives } from './receives/index.js';
export { snap } from './snap/index.js';
export { spring } from './spring/index.js';
