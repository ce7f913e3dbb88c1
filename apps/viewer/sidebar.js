// Fills the panels beside the map: layers, the lists of objectives, locks and rooms, and the legend.

import { lockName, spoken } from './describe.js';
import { button, byId, make } from './dom.js';
import { glazingAt, glazingGlyph } from './draw/building.js';
import {
    climbGlyph, endGlyph, hazardGlyph, INK, itemGlyph, lightGlyph, lockGlyph, observerGlyph, playerGlyph, spawnGlyph, symbolOf,
} from './draw/glyphs.js';
import { NO_MARK } from './marks.js';
import { DARKNESS, PAVING, TERRAIN_GLYPHS } from './draw/terrain.js';
import { TERRAIN } from './terrain.js';
import { middleOf, namesOf } from './world.js';

/** @import {Stage} from './stage.js' */
/** @import {Thing} from './types.js' */
/** @import {World} from './world.js' */
/** @typedef {(pen: CanvasRenderingContext2D) => void} Glyph */

/** @param {Glyph} draw */
export function icon(draw) {
    const canvas = Object.assign(make('canvas', 'icon'), { width: 44, height: 44 });
    const pen = canvas.getContext('2d');
    if (pen) {
        pen.setTransform(29, 0, 0, 29, 22, 22);
        draw(pen);
    }
    return canvas;
}

/** @param {Stage} stage */
function fillLayers({ world, layers, redraw }) {
    /** @type {[string, string, {length: number}][]} */
    const all = [
        ['locks', 'Locks', world.locks], ['items', 'Items', world.items], ['observers', 'Observers', world.observers],
        ['cones', 'Sight', world.observers], ['routes', 'Patrols', world.observers], ['hazards', 'Traps', world.hazards],
        ['run', 'The run', world.steps], ['rooms', 'Rooms', world.rooms], ['spawns', 'Spawns', world.spawns],
        ['lights', 'Lights', world.lights], ['darkness', 'Darkness', world.level.floors.filter(({ lit }) => lit)],
    ];
    for (const [layer, name, content] of all) {
        if (content.length === 0) continue;
        const box = Object.assign(make('input', ''), { type: 'checkbox', checked: layers.has(layer) });
        box.addEventListener('change', () => {
            if (box.checked) layers.add(layer);
            else layers.delete(layer);
            redraw();
        });
        const label = make('label', '', box, name);
        if (layer === 'run') label.dataset.for = 'map';
        byId('layers').append(label);
    }
}

/** A row of a list, which shows its thing when pointed at and goes there when clicked. @param {Stage} stage @param {Thing} thing @param {...Node} children */
function rowFor(stage, thing, ...children) {
    const row = button(() => stage.choose(thing), ...children);
    for (const event of ['pointerenter', 'pointerleave', 'focus', 'blur']) {
        row.addEventListener(event, () => {
            stage.listed = event === 'pointerenter' || event === 'focus' ? thing : undefined;
            stage.redraw();
        });
    }
    return row;
}

/** @param {Stage} stage */
function fillLists(stage) {
    const { world, marks } = stage;
    for (const item of world.isSecondVersion ? world.objectives : []) {
        byId('objectives').append(rowFor(stage, { at: item.at, item }, icon((pen) => itemGlyph(pen, symbolOf(item), NO_MARK)),
            make('span', '', spoken(item.type || item.kind)), make('small', '', item.required ? 'required' : 'optional')));
    }
    for (const lock of world.locks) {
        const mark = marks.ofLock(lock);
        const symbol = icon((pen) => (world.isWindow(lock) && !mark.letter ? climbGlyph(pen, lock.kind) : lockGlyph(pen, lock.kind, mark)));
        byId('locks').append(rowFor(stage, { at: lock.cells[0], lock }, symbol,
            make('span', '', lockName(lock)), make('small', '', namesOf(lock).join(', '))));
    }
    for (const room of world.rooms) {
        const name = room.type || room.name || room.layout || 'room';
        byId('rooms').append(rowFor(stage, { at: middleOf(room), room },
            make('span', '', `${room.id} ${spoken(name)}`), make('small', '', room.zone ?? '')));
    }
    for (const list of ['objective', 'lock', 'room']) byId(`${list}-panel`).hidden = !byId(`${list}s`).hasChildNodes();
}

/** @type {(colour: string) => Glyph} */
const swatch = (colour) => (pen) => {
    pen.fillStyle = colour;
    pen.fillRect(-0.5, -0.5, 1, 1);
};

/** Adds to a legend what only a level of version 2 has. @param {World} world @param {Map<string, Glyph>} entries */
function addBuilding(world, entries) {
    world.level.floors.forEach(({ rows }, floor) => rows.forEach((row, y) => {
        for (const { index } of row.matchAll(/\|/g)) {
            const kind = glazingAt(world, [index, y, floor]);
            entries.set(kind, (pen) => glazingGlyph(pen, kind));
        }
    }));
    if (world.props.some(({ type }) => type === 'path')) entries.set('Paving', swatch(PAVING));
    if (world.level.floors.some(({ lit }) => lit?.some((row) => row.includes('0')))) entries.set('Dark', swatch(DARKNESS));
    if (world.lights.length) entries.set('Light', lightGlyph);
    if (world.spawns.length) entries.set('Spawn', spawnGlyph);
}

/** Names only what the level has. @param {Stage} stage */
function fillLegend({ world }) {
    /** @type {Map<string, Glyph>} */
    const entries = new Map([['Start', (pen) => endGlyph(pen, false)], ['Goal', (pen) => endGlyph(pen, true)]]);
    entries.set('Player', (pen) => playerGlyph(pen));
    for (const { type } of world.observers) entries.set(type, (pen) => observerGlyph(pen, type, 0));
    /** @type {(colour: string, width: number) => Glyph} */
    const stroke = (colour, width) => (pen) => {
        pen.fillStyle = colour;
        pen.fillRect(-0.6, -width / 2, 1.2, width);
    };
    if (entries.has('guard')) entries.set('Patrol', stroke(`${INK.guard}a0`, 0.1));
    if (world.steps) entries.set('Unseen run', stroke(INK.run, 0.22));
    for (const item of world.items) {
        const [kind, type] = [symbolOf(item), item.type];
        entries.set((kind === 'tool' && type) || kind, (pen) => itemGlyph(pen, kind, NO_MARK, type));
    }
    for (const { type } of world.hazards) entries.set(type || 'hazard', (pen) => hazardGlyph(pen, type));
    for (const [sign, { name, colour }] of TERRAIN) {
        if ('#.|'.includes(sign) || !world.level.floors.some(({ rows }) => rows.some((row) => row.includes(sign)))) continue;
        entries.set(name, (pen) => {
            swatch(colour)(pen);
            TERRAIN_GLYPHS.get(sign)?.(pen);
        });
    }
    addBuilding(world, entries);
    for (const [name, draw] of entries) byId('legend').append(make('div', '', icon(draw), make('span', '', name.replaceAll('_', ' '))));
}

/** @param {Stage} stage */
export function fillSidebar(stage) {
    fillLayers(stage);
    fillLists(stage);
    fillLegend(stage);
}
