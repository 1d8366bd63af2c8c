import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { onlyCleanUps } from './scripts/lint-clean-ups.js';

export const TYPED_SOURCES = ['{app,bench,components,lib,scripts}/**/*.{ts,tsx}'];

export default defineConfig(
  globalIgnores(['.next', 'dist', 'data*', 'lib/server/generated', 'test-results', 'next-env.d.ts']),
  js.configs.recommended,
  tseslint.configs.recommended,
  // Tests have no annotations, so rules that go by types would only see `any` there.
  {
    files: TYPED_SOURCES,
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
      // Unlike a method, a property is checked strictly and can be taken from its object.
      '@typescript-eslint/method-signature-style': 'error',
      // `async` with no `await` is how a function turns what it throws into a rejection.
      '@typescript-eslint/require-await': 'off',
    },
  },
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      // tsc checks names in JavaScript files too, and knows Node's globals.
      'no-undef': 'off',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['app/**', 'components/**', 'lib/client/**'],
    plugins: {
      'react-hooks': { rules: reactHooks.rules },
      tercet: { rules: { 'only-clean-ups': onlyCleanUps } },
    },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'tercet/only-clean-ups': 'error',
    },
  },
);
