// Noise spreads as a guard walks: round walls, on one floor, and through no lock. So whoever hears it can come.

import { after, COMPASS } from './world.js';

/** @import {Cell} from './types.js' */
/** @import {World} from './world.js' */

/** How many steps each noise carries. */
export const LOUDNESS = { sprint: 6, thrown: 8, trap: 14, alarm: 20 };

export class Noise {
    /** @param {World} world @param {Cell} at @param {number} loudness */
    constructor(world, at, loudness) {
        this.world = world;
        this.at = at;
        this.cells = [at];
        this.distances = new Map([[world.key(at), 0]]);
        for (const cell of this.cells) {
            const distance = this.distanceTo(cell) + 1;
            if (distance > loudness) break;
            for (const next of COMPASS.map((step) => after(cell, step))) {
                if (!world.walkable(next) || world.lockAt(next) || this.distances.has(world.key(next))) continue;
                this.distances.set(world.key(next), distance);
                this.cells.push(next);
            }
        }
    }

    /** Infinity where the noise is not heard. @param {Cell} cell */
    distanceTo(cell) { return this.distances.get(this.world.key(cell)) ?? Infinity; }

    /** The next cell on the way to the source, unless a guard has come as near as it can. @param {Cell} cell */
    toward(cell) {
        const next = COMPASS.map((step) => after(cell, step)).find((to) => this.distanceTo(to) < this.distanceTo(cell));
        return next && !this.world.lockAt(next) ? next : undefined;
    }
}
