// The kinds of terrain. This table restates the one in src/level/terrain.hpp, and a test holds it to that.

/**
 * @typedef {object} TerrainKind
 * @property {boolean} walkable Whether the player can stand on it.
 * @property {boolean} opaque Whether it blocks the sight of what lies behind it.
 * @property {boolean} hides Whether a player who stands on it cannot be seen.
 * @property {string} name What the page calls it. The outside has no name and no colour.
 * @property {string} colour
 */

/** @type {TerrainKind} */
const OUTSIDE = { walkable: false, opaque: true, hides: false, name: '', colour: '' };

/** @type {Map<string, TerrainKind>} */
export const TERRAIN = new Map([
    ['#', { walkable: false, opaque: true, hides: false, name: 'Wall', colour: '#394257' }],
    ['%', { walkable: false, opaque: true, hides: false, name: 'Cover', colour: '#9aa2b3' }],
    ['~', { walkable: false, opaque: false, hides: false, name: 'Water or pit', colour: '#b3d8f0' }],
    ['.', { walkable: true, opaque: false, hides: false, name: 'Floor', colour: '#fcfaf5' }],
    [':', { walkable: true, opaque: false, hides: true, name: 'Refuge', colour: '#bfeadf' }],
    ['+', { walkable: true, opaque: true, hides: false, name: 'Doorway', colour: '#e3dbcf' }],
    ['*', { walkable: true, opaque: true, hides: false, name: 'Foliage', colour: '#b5d495' }],
    ['<', { walkable: true, opaque: false, hides: false, name: 'Stairs up', colour: '#ded8f4' }],
    ['>', { walkable: true, opaque: false, hides: false, name: 'Stairs down', colour: '#ded8f4' }],
    ['_', { walkable: true, opaque: false, hides: false, name: 'Ground', colour: '#dcebc8' }],
    ['|', { walkable: false, opaque: false, hides: false, name: 'Window', colour: '#9fd3f2' }],
    ['-', { walkable: false, opaque: false, hides: false, name: 'Low furniture', colour: '#eadbc0' }],
]);

/** @param {string} sign */
export const kindOf = (sign) => TERRAIN.get(sign) ?? OUTSIDE;
