// A level with its optional lists filled in, and its things indexed by cell.

import { kindOf } from './terrain.js';

/** @import {Box, Cell, Level, Lock} from './types.js' */

/** @type {Map<string, Cell>} */
const MOVES = new Map([
    ['N', [0, -1, 0]], ['E', [1, 0, 0]], ['S', [0, 1, 0]], ['W', [-1, 0, 0]], ['U', [0, 0, 1]], ['D', [0, 0, -1]],
]);
export const COMPASS = ['E', 'S', 'W', 'N'];

/** @type {(cell: Cell, step: string) => Cell} */
export const after = (cell, step) => {
    const [x, y, z] = MOVES.get(step) ?? [0, 0, 0];
    return [cell[0] + x, cell[1] + y, cell[2] + z];
};

/** @type {(a: Cell, b: Cell) => boolean} */
export const same = (a, b) => a[0] === b[0] && a[1] === b[1] && a[2] === b[2];

/** @type {(box: Box, x: number, y: number, margin?: number) => boolean} */
export const within = (box, x, y, margin = 0) =>
    x >= box.left - margin && x <= box.right + margin && y >= box.top - margin && y <= box.bottom + margin;

/** @type {(a: Box, b: Box) => boolean} */
export const overlap = (a, b) => a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;

/** @param {number[][]} points */
export function boxAround(points, margin = 0) {
    const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    for (const [x, y] of points) {
        box.left = Math.min(box.left, x - margin);
        box.right = Math.max(box.right, x + margin);
        box.top = Math.min(box.top, y - margin);
        box.bottom = Math.max(box.bottom, y + margin);
    }
    return box;
}

/** The names of the keys and switches that a lock answers to. @param {Lock} lock */
export const namesOf = (lock) => [...(lock.needs ?? []), ...(lock.switch ? [lock.switch] : [])];

/** The one step that leads from a lock's `from` into it. @param {Lock} lock */
export const wayInto = (lock) =>
    COMPASS.find((step) => lock.cells.some((cell) => same(cell, after(lock.from, step)))) ?? 'N';

export class World {
    /** @param {Level} level */
    constructor(level) {
        this.level = level;
        this.rooms = level.rooms ?? [];
        this.passages = level.passages ?? [];
        this.observers = level.observers ?? [];
        this.locks = level.locks ?? [];
        this.items = level.items ?? [];
        this.hazards = level.hazards ?? [];
        this.objectives = this.items.filter((item) => item.kind === 'objective');
        this.steps = level.run?.steps ?? '';
        this.tickSeconds = level.tick_seconds || 0.25;
        this.lockIndex = new Map(this.locks.flatMap((lock) => lock.cells.map((cell) => [this.key(cell), lock])));
        this.itemIndex = new Map(this.items.map((item) => [this.key(item.at), item]));
        this.hazardIndex = new Map(this.hazards.map((hazard) => [this.key(hazard.at), hazard]));
    }

    /** @param {Cell} cell */
    key([x, y, z]) {
        const { width, height } = this.level;
        return x < 0 || y < 0 || x >= width || y >= height ? -1 : (z * height + y) * width + x;
    }

    /** @param {Cell} cell */
    terrain([x, y, z]) { return this.level.floors[z]?.rows[y]?.[x] ?? ' '; }
    /** @param {Cell} cell */
    kindAt(cell) { return kindOf(this.terrain(cell)); }
    /** @param {Cell} cell */
    walkable(cell) { return this.kindAt(cell).walkable; }
    /** @param {Cell} cell */
    opaque(cell) { return this.kindAt(cell).opaque; }
    /** @param {Cell} cell */
    hides(cell) { return this.kindAt(cell).hides; }
    /** @param {Cell} cell */
    lockAt(cell) { return this.lockIndex.get(this.key(cell)); }
    /** @param {Cell} cell */
    itemAt(cell) { return this.itemIndex.get(this.key(cell)); }
    /** @param {Cell} cell */
    hazardAt(cell) { return this.hazardIndex.get(this.key(cell)); }

    /** @param {Cell} cell */
    roomAt([x, y, z]) {
        return this.rooms.find(({ floor, box }) =>
            floor === z && x >= box[0] && y >= box[1] && x < box[0] + box[2] && y < box[1] + box[3]);
    }

    /** @param {number} floor */
    floorName(floor) {
        const storey = this.level.floors[floor].storey ?? floor;
        return `Floor ${floor} (${storey === 0 ? 'ground' : storey > 0 ? `${storey} up` : `${-storey} down`})`;
    }

    /** The box around what is built on a floor. @param {number} floor */
    extent(floor) {
        const ends = this.level.floors[floor].rows.flatMap((row, y) =>
            row.trim() ? [[row.search(/\S/), y], [row.trimEnd().length - 1, y]] : []);
        return boxAround(ends.length ? ends : [[0, 0], [this.level.width - 1, this.level.height - 1]]);
    }
}
