// Words for the things of a level, and which of them belong together.

import { darkRange, FINE } from './sight.js';
import { middleOf, namesOf, wayInto } from './world.js';

/** @import {Scene} from './draw/map.js' */
/** @import {Cell, Lock, Point, Thing} from './types.js' */
/** @import {World} from './world.js' */

const SIDES = new Map([['N', 'south'], ['E', 'west'], ['S', 'north'], ['W', 'east']]);

/** @param {string} name */
export const spoken = (name) => name.replaceAll('_', ' ').replace(/^./u, (first) => first.toUpperCase());

const LOCK_NOUNS = new Map([['door', 'door'], ['asymmetric', 'bolted door'], ['valve', 'one-way door'], ['collapsing', 'collapsing way']]);

/** @param {Lock} lock */
export const lockName = (lock) => spoken(lock.type || (LOCK_NOUNS.get(lock.kind) ?? `${lock.kind} door`));

/** @param {World} world @param {Lock} lock */
function lockRule(world, lock) {
    const side = SIDES.get(wayInto(lock));
    switch (lock.kind) {
    case 'asymmetric': return `Opens from the ${side} only, then stays open`;
    case 'valve': return `One-way, from the ${side}`;
    case 'collapsing': return 'Can be crossed once';
    case 'toggle': return `Open while its switch is ${lock.open_when ? 'on' : 'off'}`;
    case 'timed': return `Open for ${lock.ticks} ticks after its switch`;
    case 'secret': return world.isWindow(lock) ? 'Can be climbed from either side' : 'Looks like a wall';
    default: return 'Opens from either side, then stays open';
    }
}

/** What opens or disables a thing, or what it opens and disables. @param {World} world @param {Thing} thing @returns {Thing[]} */
export function partnersOf(world, { lock, item, hazard, observer }) {
    if (item) {
        const { name } = item;
        if (!name) return [];
        return [
            ...world.locks.filter((each) => namesOf(each).includes(name)).map((each) => ({ at: each.cells[0], lock: each })),
            ...world.hazards.filter((each) => each.disabled_by === name).map((each) => ({ at: each.at, hazard: each })),
            ...world.observers.filter((each) => each.disabled_by === name).map((each) =>
                ({ at: /** @type {Cell} */ ([each.route[0][1], each.route[0][2], each.floor]), observer: each })),
        ];
    }
    const names = lock ? namesOf(lock) : [(hazard ?? observer)?.disabled_by];
    return world.items.filter((each) => each.name && names.includes(each.name)).map((each) => ({ at: each.at, item: each }));
}

/** @param {Thing} thing */
function nameOf({ lock, item, hazard, observer, room, prop, spawn, light }) {
    if (lock) return lockName(lock);
    if (item) return spoken(item.type || item.kind) + (item.name ? ` “${item.name}”` : '');
    if (observer) return `${spoken(observer.type)} ${observer.id}`;
    if (room) return `${room.type ? `${spoken(room.type)}, room` : 'Room'} ${room.id}${room.name ? ` “${room.name}”` : ''}`;
    if (prop) return spoken(prop.type || 'prop');
    if (spawn) return spoken(spawn.type || 'spawn');
    if (light) return spoken(light.type || 'light');
    return spoken(hazard?.type || 'hazard');
}

const MOST_PROPERTIES = 12;
const LONGEST_PROPERTY = 200;

/** A line for each of the game's own properties of a thing, with its value as JSON. @param {Thing} thing */
function propertiesOf({ lock, item, hazard, observer, room, prop, spawn }) {
    const entries = Object.entries((lock ?? item ?? hazard ?? observer ?? room ?? prop ?? spawn)?.properties ?? {});
    const lines = entries.slice(0, MOST_PROPERTIES).map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
        .map((text) => (text.length > LONGEST_PROPERTY ? `${text.slice(0, LONGEST_PROPERTY)}…` : text));
    return entries.length > MOST_PROPERTIES ? [...lines, `and ${entries.length - MOST_PROPERTIES} more properties`] : lines;
}

/** A heading, and lines to go under it. @param {World} world @param {Thing} thing @param {Thing[]} partners */
export function describe(world, thing, partners) {
    const { lock, item, observer, room, prop, light } = thing;
    const verb = (/** @type {Thing} */ other) => (lock ? 'Needs' : !item ? 'Disabled by' : other.lock ? 'Opens' : 'Disables');
    const links = [...new Set(partners.map((other) => `${verb(other)}: ${nameOf(other)}, on floor ${other.at[2]}`))];
    return [
        nameOf(thing),
        lock && lockRule(world, lock),
        item?.kind === 'objective' && world.isSecondVersion && (item.required ? 'Required to win' : 'Optional'),
        item?.consumed && 'Used up by the door that it opens',
        item?.uses && `Disarms ${item.uses} traps`,
        item?.ticks && `Hides the player for ${item.ticks} ticks`,
        observer?.guard_type && `Type: ${observer.guard_type}`,
        observer?.duty && `Duty: ${observer.duty}`,
        observer && `Sees ${observer.range} cells, over ${observer.fov}°`,
        observer && darkRange(observer) < observer.range && `Sees ${darkRange(observer)} cells in the dark`,
        light?.range && `Shines ${light.range} cells`,
        prop && world.kindAt(thing.at).name,
        room?.zone && `Zone: ${room.zone}`,
        room?.outdoor && 'Outdoors',
        room?.layout && `Layout: ${room.layout}`,
        room?.mirror && 'Mirrored',
        room?.turn && `Turned ${room.turn}° clockwise`,
        room?.tags?.length && `Tags: ${room.tags.join(', ')}`,
        ...links.slice(0, 6),
        links.length > 6 && `and ${links.length - 6} more`,
        ...propertiesOf(thing),
    ].flatMap((text) => (text ? [text] : []));
}

/**
 * The nearest thing that is drawn within `reach` of a point. Failing that, and unless a game is on, it is the prop there,
 * or the room if that has a type or properties.
 * @param {World} world @param {Scene} scene @param {Set<string>} layers @param {Point} point @param {number} floor @param {number} reach
 */
export function thingAt(world, { actors, playing, walk }, layers, point, floor, reach) {
    /** @type {Thing | undefined} */
    let best;
    /** @type {(layer: string, thing: Thing) => void} */
    const offer = (layer, thing) => {
        const distance = Math.hypot(thing.at[0] - point.x, thing.at[1] - point.y);
        if (layers.has(layer) && thing.at[2] === floor && distance < reach) [best, reach] = [thing, distance];
    };
    for (const lock of world.locks) {
        if (playing && world.isConcealed(lock) && !walk.changed.has(lock)) continue;
        for (const at of lock.cells) offer('locks', { at, lock });
    }
    for (const item of world.items) offer('items', { at: item.at, item });
    for (const hazard of world.hazards) offer('hazards', { at: hazard.at, hazard });
    for (const { observer, pose } of actors) offer('observers', { at: [pose.x / FINE, pose.y / FINE, floor], observer });
    for (const spawn of world.spawns) offer('spawns', { at: spawn.at, spawn });
    for (const light of world.lights) offer('lights', { at: light.at, light });
    if (best || playing) return best;
    /** @type {Cell} */
    const at = [Math.round(point.x), Math.round(point.y), floor];
    const [prop, room] = [world.propAt(at), world.roomAt(at)];
    if (prop) return { at, prop };
    return room?.type || room?.properties ? { at: middleOf(room), room } : undefined;
}
