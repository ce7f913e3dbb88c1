// Fills the panels beside the map: layers, the list of locks and the legend.

import { lockName } from './describe.js';
import { button, byId, make } from './dom.js';
import { endGlyph, hazardGlyph, INK, itemGlyph, lockGlyph, observerGlyph, playerGlyph } from './draw/glyphs.js';
import { NO_MARK } from './marks.js';
import { TERRAIN_GLYPHS } from './draw/terrain.js';
import { TERRAIN } from './terrain.js';
import { namesOf } from './world.js';

/** @import {Stage} from './stage.js' */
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
        ['run', 'The run', world.steps], ['rooms', 'Rooms', world.rooms],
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

/** @param {Stage} stage */
function fillLocks(stage) {
    byId('lock-panel').hidden = stage.world.locks.length === 0;
    for (const lock of stage.world.locks) {
        const thing = { at: lock.cells[0], lock };
        const row = button(() => stage.visit(thing.at), icon((pen) => lockGlyph(pen, lock.kind, stage.marks.ofLock(lock))),
            make('span', '', lockName(lock)), make('small', '', namesOf(lock).join(', ')));
        for (const event of ['pointerenter', 'pointerleave', 'focus', 'blur']) {
            row.addEventListener(event, () => {
                stage.listed = event === 'pointerenter' || event === 'focus' ? thing : undefined;
                stage.redraw();
            });
        }
        byId('locks').append(row);
    }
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
    for (const { kind, type } of world.items) {
        entries.set((kind === 'tool' && type) || kind, (pen) => itemGlyph(pen, kind, NO_MARK, type));
    }
    for (const { type } of world.hazards) entries.set(type || 'hazard', (pen) => hazardGlyph(pen, type));
    for (const [sign, { name, colour }] of TERRAIN) {
        if ('#.'.includes(sign) || !world.level.floors.some(({ rows }) => rows.some((row) => row.includes(sign)))) continue;
        entries.set(name, (pen) => {
            pen.fillStyle = colour;
            pen.fillRect(-0.5, -0.5, 1, 1);
            TERRAIN_GLYPHS.get(sign)?.(pen);
        });
    }
    for (const [name, draw] of entries) byId('legend').append(make('div', '', icon(draw), make('span', '', name.replaceAll('_', ' '))));
}

/** @param {Stage} stage */
export function fillSidebar(stage) {
    fillLayers(stage);
    fillLocks(stage);
    fillLegend(stage);
}
