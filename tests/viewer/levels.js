// Levels for the tests: drawn by hand, or made by the binary that SKULK names.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const BINARY = process.env.SKULK ?? fromRoot('build/skulk');

export const skulk = (args, input = '') => execFileSync(BINARY, args, { input, encoding: 'utf8', maxBuffer: 1 << 28 });

export const generate = (...args) => skulk(['generate', ...args, '-f', 'json']).trim().split('\n').map((line) => JSON.parse(line));

/** A level of one floor, walled in. `@` is the start and `!` the goal; the first row and column given are number 1. */
export function drawn(inner, fields = {}) {
    const wall = '#'.repeat(inner[0].length + 2);
    const rows = [wall, ...inner.map((row) => `#${row}#`), wall];
    const find = (sign) => rows.flatMap((row, y) => (row.includes(sign) ? [row.indexOf(sign), y, 0] : []));
    return {
        format: 'skulk-level', version: 1, width: wall.length, height: rows.length, start: find('@'), goal: find('!'),
        floors: [{ rows: rows.map((row) => row.replace(/[@!]/g, '.')) }], ...fields,
    };
}

export const standing = (type, x, y, facing, fields = {}) =>
    ({ id: 0, type, floor: 0, range: 3, fov: 60, route: [[0, x, y, facing]], ...fields });
