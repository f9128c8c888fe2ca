// As `index.ts`, for the features that the smallest script leaves out.
export { optional } from './optional/index.js';
export { pins } from './pins/index.js';
