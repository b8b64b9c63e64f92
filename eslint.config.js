import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import typescript from 'typescript-eslint';
import noFolderCycles from './src-main/build/no-folder-cycles.js';

const machineModules = {
  regex: `^(node:.*|electron(/.*)?|better-sqlite3|${builtinModules.join('|')})$`,
  message: 'Only src-main may touch Node, Electron or SQLite.',
};

const testCode = { regex: '^(\\.\\./)+test/', message: 'Test code stays out of the package.' };

const hostGlobals = Object.keys({ ...globals.node, ...globals.browser }).filter(
  (name) => !(name in globals.builtin) && !['TextDecoder', 'TextEncoder'].includes(name),
);

export default defineConfig(
  { ignores: ['out/', 'dist/', 'test-results/', 'public-data/', 'src-core/kernels/compiled/'] },
  js.configs.recommended,
  typescript.configs.strict,
  svelte.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  {
    files: ['src-*/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src-*/**/*.{ts,js,svelte}'],
    plugins: { spikelet: { rules: { 'no-folder-cycles': noFolderCycles } } },
    rules: {
      'spikelet/no-folder-cycles': [
        'error',
        { root: import.meta.dirname, folders: ['src-core', 'src-main', 'src-renderer'] },
      ],
    },
  },
  {
    files: ['src-core/**'],
    rules: {
      'no-restricted-globals': ['error', ...hostGlobals],
      'no-restricted-syntax': [
        'error',
        { selector: 'ImportExpression', message: 'src-core imports statically, to be checked.' },
        {
          selector: 'MemberExpression[object.name="Math"][property.name="random"]',
          message: 'Draw from a seeded Random.',
        },
      ],
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            machineModules,
            testCode,
            {
              regex: '(src-main|src-renderer)/|^(svelte|chart\\.js)(/|$)',
              message: 'src-core depends on no host and no view.',
            },
          ],
        },
      ],
    },
  },
  {
    // AssemblyScript inlines what is marked @inline, and TypeScript allows that on methods alone.
    files: ['src-core/kernels/assembly/**'],
    rules: { '@typescript-eslint/no-extraneous-class': 'off' },
  },
  {
    files: ['src-main/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [testCode] }] },
  },
  {
    files: ['src-renderer/**'],
    languageOptions: { globals: globals.browser },
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            machineModules,
            testCode,
            {
              regex: 'src-main/(?!workbench/api\\.ts$)',
              message: "The renderer knows the API's types and nothing else of src-main.",
            },
          ],
        },
      ],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
  },
  { files: ['*.js', 'test/**'], languageOptions: { globals: globals.node } },
);
