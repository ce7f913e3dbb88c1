// A level with its optional lists filled in, and its things indexed by cell.

import { kindOf } from './terrain.js';

/** @import {Box, Cell, Level, Lock, Room} from './types.js' */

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

/** @type {(box: number[]) => Box} */
export const boxOf = ([x, y, width, height]) => ({ left: x, top: y, right: x + width - 1, bottom: y + height - 1 });

/** The boxes that hold a room's cells. @param {Room} room */
export const partsOf = (room) => (room.parts?.length ? room.parts : [room.box]);

/** @param {Room} room */
export const largestPart = (room) => partsOf(room).reduce((best, part) => (part[2] * part[3] > best[2] * best[3] ? part : best));

/** The middle of a room's largest part, which may lie between cells. @param {Room} room @returns {Cell} */
export function middleOf(room) {
    const [x, y, width, height] = largestPart(room);
    return [x + (width - 1) / 2, y + (height - 1) / 2, room.floor];
}

/** Whether a cell lies under the open sky. @param {World} world @param {Cell} cell */
export function isOutdoor(world, cell) {
    const sign = world.terrain(cell);
    if (sign === '_' || sign === '.' || sign === ' ' || world.isInWall(cell)) return sign === '_';
    const room = world.roomAt(cell);
    return room ? room.outdoor === true : COMPASS.some((step) => world.terrain(after(cell, step)) === '_');
}

/** Whether a cell lies under a roof, and not in the line of a wall. @param {World} world @param {Cell} cell */
export const isIndoor = (world, cell) => world.terrain(cell) !== ' ' && !world.isInWall(cell) && !isOutdoor(world, cell);

/** The fields that version 2 added to the things of each list. */
const SECOND_VERSION_FIELDS = {
    floors: ['lit'], rooms: ['parts', 'type', 'zone', 'outdoor', 'turn', 'mirror', 'properties'], locks: ['properties'],
    items: ['required', 'properties'], hazards: ['properties'],
    observers: ['dark_range', 'guard_type', 'properties'],
};

/** In a document of version 1, fields with the names of version 2 are the user's own, so they are left out. @param {Level} level @returns {Level} */
function withoutUsersFields(level) {
    const lists = Object.entries(SECOND_VERSION_FIELDS).map(([list, fields]) => {
        const things = level[/** @type {keyof SECOND_VERSION_FIELDS} */ (list)];
        return [list, things?.map((thing) => Object.fromEntries(Object.entries(thing).filter(([key]) => !fields.includes(key))))];
    });
    return { ...level, ...Object.fromEntries(lists), props: [], spawns: [], lights: [] };
}

export class World {
    /** @param {Level} stored */
    constructor(stored) {
        this.isSecondVersion = stored.version >= 2;
        const level = this.isSecondVersion ? stored : withoutUsersFields(stored);
        this.level = level;
        this.rooms = level.rooms ?? [];
        /** Whether the rooms are those of a building's plan, which lie wall to wall and need not be rectangles. */
        this.isBuilding = this.rooms.some(({ parts }) => parts);
        this.passages = level.passages ?? [];
        this.observers = level.observers ?? [];
        this.locks = level.locks ?? [];
        this.items = level.items ?? [];
        this.hazards = level.hazards ?? [];
        this.objectives = this.items.filter((item) => item.kind === 'objective');
        /** The objectives that the game cannot be won without. In version 1 that is all of them. */
        this.required = this.objectives.filter((item) => item.required || !this.isSecondVersion);
        this.props = level.props ?? [];
        this.spawns = level.spawns ?? [];
        this.lights = level.lights ?? [];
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
    isDark([x, y, z]) { return this.level.floors[z]?.lit?.[y]?.[x] === '0'; }
    /** Whether a cell is a wall, or a window, doorway or lock in one. @param {Cell} cell */
    isInWall(cell) { return '#|+'.includes(this.terrain(cell)) || this.lockAt(cell) !== undefined; }
    /** Whether a lock is a window that can be climbed. @param {Lock} lock */
    isWindow(lock) { return this.isSecondVersion && lock.type === 'window'; }
    /** Whether a lock looks like a wall until the player finds it. @param {Lock} lock */
    isConcealed(lock) { return lock.kind === 'secret' && !this.isWindow(lock); }
    /** @param {Cell} cell */
    lockAt(cell) { return this.lockIndex.get(this.key(cell)); }
    /** @param {Cell} cell */
    itemAt(cell) { return this.itemIndex.get(this.key(cell)); }
    /** @param {Cell} cell */
    hazardAt(cell) { return this.hazardIndex.get(this.key(cell)); }

    /** @param {Cell} cell */
    roomAt([x, y, z]) {
        return this.rooms.find((room) => room.floor === z && partsOf(room).some((part) => within(boxOf(part), x, y)));
    }

    /** @param {Cell} cell */
    propAt([x, y, z]) { return this.props.find(({ floor, box }) => floor === z && within(boxOf(box), x, y)); }

    /** @param {number} floor */
    floorName(floor) {
        const storey = this.level.floors[floor].storey ?? floor;
        if (this.isSecondVersion && storey < 0) return `Floor ${floor} (cellar${storey < -1 ? `, ${-storey} down` : ''})`;
        return `Floor ${floor} (${storey === 0 ? 'ground' : storey > 0 ? `${storey} up` : `${-storey} down`})`;
    }

    /** The box around what is built on a floor. @param {number} floor */
    extent(floor) {
        const ends = this.level.floors[floor].rows.flatMap((row, y) =>
            row.trim() ? [[row.search(/\S/), y], [row.trimEnd().length - 1, y]] : []);
        return boxAround(ends.length ? ends : [[0, 0], [this.level.width - 1, this.level.height - 1]]);
    }
}
