// For all JavaScript in the project; tools/lint runs it from the top folder.
import js from '@eslint/js';
import globals from 'globals';

const emscripten = ['Asyncify', 'LibraryManager', 'Module', 'createModule', 'mergeInto'];

export default [
  js.configs.recommended,
  {
    languageOptions: {
      globals: {
        ...globals.browser,
        ...Object.fromEntries(emscripten.map((name) => [name, 'readonly'])),
      },
    },
    rules: { curly: 'error', eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' },
  },
  { files: ['tests/**'], languageOptions: { globals: globals.node } },
];
