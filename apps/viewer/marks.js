// The letter and colour that pair a key with its locks, the same as in skulk's other formats.

import { namesOf } from './world.js';

/** @import {Lock} from './types.js' */
/** @import {World} from './world.js' */
/** @typedef {{letter: string, colour: string}} Mark */

const LETTERS = 'abdefhjkmnpqrstuvwyzxlio';
const COLOURS = ['#d6338a', '#0a8fc7', '#c99700', '#8a4fd8', '#1f9d55', '#e8681a', '#3f5fd6', '#6f8f00'];

/** @type {Mark} */
export const NO_MARK = { letter: '', colour: '#5d6880' };

export class Marks {
    /** @type {Map<string, Mark>} */
    byName = new Map();

    /** @param {World} world */
    constructor(world) {
        const openers = world.items.filter(({ kind }) => kind === 'key' || kind === 'switch');
        for (const name of [...openers.map((item) => item.name), ...world.locks.flatMap(namesOf)]) {
            if (!name || this.byName.has(name)) continue;
            const number = this.byName.size;
            this.byName.set(name, { letter: LETTERS[number % LETTERS.length], colour: COLOURS[number % COLOURS.length] });
        }
    }

    /** @param {string} [name] */
    of(name = '') { return this.byName.get(name) ?? NO_MARK; }

    /** @param {Lock} lock @returns {Mark} */
    ofLock(lock) {
        const { letter, colour } = this.of(namesOf(lock)[0]);
        return { letter: letter.toUpperCase(), colour };
    }
}
