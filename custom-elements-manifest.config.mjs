import { publicSurface } from './scripts/manifest/public-surface.mjs';

export default {
  globs: ['src/**/*.ts'],
  litelement: true,
  packagejson: false,
  plugins: [publicSurface(['index', 'files', 'router'])],
};
