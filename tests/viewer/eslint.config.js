// Paths are from the repository's root, where scripts/lint-viewer runs.

import js from '@eslint/js';
import globals from 'globals';

const markup = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) =>
    ({ property, message: 'A level’s words must stay text.' }));

export default [
    js.configs.recommended,
    { rules: { 'eqeqeq': 'error', 'no-var': 'error', 'prefer-const': 'error', 'no-shadow': 'error', 'no-eval': 'error' } },
    {
        files: ['apps/viewer/**/*.js'],
        languageOptions: { globals: globals.browser },
        rules: {
            'no-console': 'error',
            'no-restricted-properties': ['error', ...markup],
            'no-restricted-globals': ['error', 'fetch', 'XMLHttpRequest', 'WebSocket'],
            'no-restricted-syntax': [
                'error',
                { selector: 'ImportExpression', message: 'The page embeds only static imports.' },
                {
                    selector: "ImportDeclaration[source.raw!=/^'\\.\\.?\\x2F(\\w+\\x2F)?\\w+\\.js'$/]",
                    message: "Import only by a path such as './name.js', './folder/name.js' or '../name.js'.",
                },
            ],
        },
    },
    { files: ['tests/viewer/*.js'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
