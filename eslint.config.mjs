import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCircles } from './scripts/lint/no-import-circles.mjs';

const projectRules = { rules: { 'no-import-circles': noImportCircles } };

/** The folders of `src`, lowest first. Each may import only from those before it. */
const layers = [
  'geometry',
  'targeting',
  'lists',
  'dom',
  'board',
  'feedback',
  'drag',
  'input',
  'features',
  'elements',
];
const optionalEntries = ['files', 'router', 'channels'];

/** What a folder may not import, though it is lower. */
const outOfReach = { feedback: ['targeting'], input: ['targeting', 'feedback'] };

/** From a feature's folder, another's is one step up. */
const otherFeatures = { regex: '^\\.\\./[a-z-]+/', message: 'Features know nothing of each other.' };

const forbidImports = (folder, forbidden, ...patterns) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...forbidden, 'index', 'pure', 'all'].join('|')})(/|\\.js$)`,
            message: 'Imports run one way: see docs/architecture.md.',
          },
          ...patterns,
        ],
      },
    ],
  },
});

/** What differs from window to window. */
const windowGlobals =
  `document window self innerWidth innerHeight scrollX scrollY visualViewport devicePixelRatio
  matchMedia getSelection addEventListener removeEventListener requestAnimationFrame cancelAnimationFrame
  ResizeObserver IntersectionObserver CSSStyleSheet`.split(/\s+/);

/** An element may be in another document than the one that loaded the kit. The router serves only that one. */
const ownDocumentOnly = {
  files: ['src/**/*.ts'],
  ignores: ['src/router/**', 'src/react/**'],
  rules: {
    'no-restricted-globals': [
      'error',
      ...windowGlobals.map((name) => ({ name, message: "Use the element's own: see src/dom/view.ts." })),
    ],
    'no-restricted-syntax': [
      'error',
      {
        selector:
          'BinaryExpression[operator=instanceof][right.name=/^(HTML|SVG|CSS|Element$|Node$|Text$|Document|ShadowRoot$|Window$)|Event$/]',
        message: 'This is false for what another window has made: see src/dom/view.ts.',
      },
    ],
  },
};

export default defineConfig(
  globalIgnores(['**/dist', 'site', '.test-results']),
  js.configs.recommended,
  lit['flat/recommended'],
  wc['flat/recommended'],
  { languageOptions: { globals: globals.browser } },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    // Lit declares its own lifecycle callbacks, so calling them needs no guard.
    rules: { 'wc/guard-super-call': 'off' },
  },
  {
    files: ['src/**/*.ts', 'demo/**/*.js'],
    plugins: { project: projectRules },
    rules: { 'project/no-import-circles': 'error' },
  },
  ownDocumentOnly,
  layers.map((layer, index) =>
    forbidImports(layer, [...layers.slice(index + 1), ...optionalEntries, ...(outOfReach[layer] ?? [])]),
  ),
  forbidImports('features/*', ['elements', ...optionalEntries], otherFeatures),
  forbidImports('files', ['router', 'channels']),
  forbidImports('channels', ['files', 'router']),
  forbidImports('router', [...layers.filter((layer) => layer !== 'dom'), 'files']),
);
