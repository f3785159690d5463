import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Core's folders, each of which may import only from those before it.
const WITHOUT_DOM = [
  'shared',
  'options',
  'mesh',
  'color',
  'frame',
  'raster',
  'image',
  'shape',
  'effects',
  'engine',
  'patterns',
];
const WITH_DOM = ['page', 'render', 'image-loading', 'loop', 'player', 'video', 'presets'];
const LAYERS = [...WITHOUT_DOM, ...WITH_DOM];
const TESTS = ['**/*.test.*', 'test/**', 'e2e/**'];

/**
 * @param {string} regex
 * @param {string} message
 * @returns {import('eslint').Linter.RulesRecord}
 */
const forbidImports = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

export default defineConfig(
  globalIgnores(['**/dist', 'entries', 'storybook-static']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['**/*.{js,jsx,ts,tsx}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'AssignmentExpression:not(ExpressionStatement > *, ForStatement > .update, ForStatement > .update > *, ForStatement > .init, AssignmentExpression[operator="="] > [operator="="].right, ArrowFunctionExpression > .body)',
          message: 'Give an assignment a statement of its own.',
        },
        {
          selector:
            'UnaryExpression[operator="void"]:not(ExpressionStatement > *, ArrowFunctionExpression > .body)',
          message: 'Use `void` only to drop a result, never as a value.',
        },
      ],
      'no-sequences': ['error', { allowInParentheses: false }],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_', argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['{packages/react,stories,bench,.storybook}/**'],
    ignores: TESTS,
    extends: [reactHooks.configs.flat.recommended],
  },
  {
    files: ['packages/react/src/**'],
    rules: { 'react-hooks/exhaustive-deps': ['error', { additionalHooks: 'useBrowserLayoutEffect' }] },
    ignores: TESTS,
  },
  {
    // No `any` gets into the packages by way of a library's types, either.
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    languageOptions: { parserOptions: { project: './tsconfig.json' } },
    rules: Object.fromEntries(
      [
        'no-unsafe-argument',
        'no-unsafe-assignment',
        'no-unsafe-call',
        'no-unsafe-member-access',
        'no-unsafe-return',
        'no-floating-promises',
        'only-throw-error',
      ].map((rule) => [`@typescript-eslint/${rule}`, 'error']),
    ),
  },
  LAYERS.map((layer, index) => ({
    files: [`packages/core/src/${layer}/**`],
    ignores: TESTS,
    rules: {
      ...forbidImports(
        `^(react|@triangle-kit/|(\\.\\./)+(${['index', 'test', ...LAYERS.slice(index + 1)].join('|')})[/.])`,
        `Imports run one way: ${LAYERS.join(' <- ')}.`,
      ),
      ...(!WITH_DOM.includes(layer) && {
        'no-restricted-globals': [
          'error',
          'window',
          'document',
          'navigator',
          'requestAnimationFrame',
          'getComputedStyle',
          'matchMedia',
        ],
      }),
    },
  })),
  {
    files: ['packages/react/src/**'],
    ignores: TESTS,
    rules: forbidImports('core/(?!internal$)', "Use core's main or internal entry."),
  },
  {
    files: ['stories/**'],
    rules: forbidImports('^@triangle-kit/', 'Stories import from `triangle-kit`, as users do.'),
  },
  {
    files: ['stories/studio/**'],
    rules: forbidImports('^@triangle-kit/|packages/', 'The studio imports from `triangle-kit`, as users do.'),
  },
);
