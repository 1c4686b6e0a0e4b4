import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/*.spec.ts'];

const SERVER_LAYERS = [
  'cli',
  'socket',
  'http',
  'exports',
  'classes',
  'sessions',
  'planner',
  'push',
  'log',
  'store',
];
const CLIENT_LAYERS = [
  'pages',
  'result',
  'play',
  'sketch',
  'answer',
  'resource-editor',
  'cake',
  'ui',
  'connection',
  'language',
];
const SHARED_LAYERS = [
  'spreadsheet',
  'record',
  'wire',
  'plans',
  'offers',
  'protocols',
  'resource',
  'cake',
  'language',
];

/**
 * @param {string} files
 * @param {string[]} regexes
 */
function forbid(files, regexes) {
  const patterns = regexes.map((regex) => ({
    regex,
    message: 'Imports run downward only: see docs/architecture.md.',
  }));
  return {
    files: [files],
    ignores: TESTS,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

/**
 * Each layer may import only those after it in the list.
 * @param {string} top
 * @param {string[]} layers
 * @param {(layer: string) => string[]} alsoForbidden
 */
function layered(top, layers, alsoForbidden) {
  return layers.map((layer, depth) =>
    forbid(`${top}/${layer}/**`, [
      ...layers.slice(0, depth).map((above) => `^\\.\\./${above}/`),
      ...alsoForbidden(layer),
    ]),
  );
}

const PRISMA = ['prisma', '/generated/', 'better-sqlite3', 'sqlite-driver'];
const NOT_FOR_CLIENT = ['^node:', '/server/'];
const NOT_FOR_SHARED = ['^node:', '/server/', '/client/'];

const WORDED = '/^(aria-label|alt|title|placeholder|label|legend|hint|button|confirmation)$/';
const UNMARKED_WORDS = [
  'JSXText[value=/^(?!\\s*Evenhand\\s*$)[^]*[A-Za-z]{2}/]',
  `JSXAttribute[name.name=${WORDED}] > Literal[value=/[A-Za-z]{2}/]`,
];

export default defineConfig(
  { ignores: ['dist', '**/generated', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'no-undef': 'off',
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowNullish: true },
      ],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  { files: ['client/**'], extends: [hooks.configs.flat.recommended] },
  {
    files: ['client/**/*.tsx'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...UNMARKED_WORDS.map((selector) => ({
          selector,
          message: 'Words for people go through `t` or `rich`: see docs/languages.md.',
        })),
      ],
    },
  },
  { files: [...TESTS, '*.config.*'], extends: [typescript.configs.disableTypeChecked] },
  forbid('client/**', NOT_FOR_CLIENT),
  forbid('server/*.ts', PRISMA),
  forbid('shared/**', NOT_FOR_SHARED),
  layered('server', SERVER_LAYERS, (layer) => (layer === 'store' ? [] : PRISMA)),
  layered('client', CLIENT_LAYERS, () => NOT_FOR_CLIENT),
  layered('shared', SHARED_LAYERS, () => NOT_FOR_SHARED),
);
