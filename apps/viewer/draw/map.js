// Draws one floor at one moment, layer by layer. What is out of sight is skipped.

import { drawActors, drawCells, drawCones, drawRoute, drawRun } from './actors.js';
import { drawHighlight, drawRoomName } from './building.js';
import {
    circle, climbGlyph, endGlyph, hazardGlyph, INK, itemGlyph, lightGlyph, line, lockGlyph, placed, playerGlyph, spawnGlyph, symbolOf, write,
} from './glyphs.js';
import { Terrain } from './terrain.js';
import { kindOf } from '../terrain.js';
import { boxAround, boxOf, COMPASS, overlap, wayInto, within } from '../world.js';

/** @import {Noise} from '../noise.js' */
/** @import {Actor, Cell, Lock, Thing} from '../types.js' */
/** @import {Marks} from '../marks.js' */
/** @import {View} from '../view.js' */
/** @import {Walk} from '../walk.js' */
/** @import {World} from '../world.js' */

/**
 * @typedef {object} Scene
 * @property {Walk} walk
 * @property {Actor[]} actors Those of the floor shown.
 * @property {Cell} [player] May lie between cells.
 * @property {boolean} [hidden] Whether the player cannot be seen.
 * @property {boolean} [playing] Then secret doors look like walls until they are found.
 * @property {Cell[]} [path]
 * @property {Noise[]} [noises]
 */

/** @param {Lock} lock */
const angleOf = (lock) => (COMPASS.indexOf(wayInto(lock)) * Math.PI) / 2;

export class MapPainter {
    /** @param {World} world @param {Marks} marks @param {View} view @param {Set<string>} layers */
    constructor(world, marks, view, layers) {
        this.world = world;
        this.marks = marks;
        this.view = view;
        this.layers = layers;
        this.terrain = new Terrain(world);
        this.reaches = new Map(world.observers.map((each) => [each, boxAround(each.route.map(([, x, y]) => [x, y]), 1)]));
    }

    /** Symbols outgrow their cells when those are small, up to a point. */
    get size() { return Math.min(3.5, Math.max(1, 16 / this.view.scale)); }

    /** @param {Scene} scene @param {number} floor */
    draw(scene, floor) {
        const { world, view, layers } = this;
        const pen = view.begin();
        const { box, scale } = view;
        const { size } = this;
        const { walk, actors } = scene;
        const thin = Math.max(0.09, 1.2 / scale);
        /** @type {(cell: Cell, size: number, draw: () => void) => void} */
        const put = ([x, y, z], by, draw) => {
            if (z === floor && within(box, x, y, by)) placed(pen, x, y, by, draw);
        };
        this.terrain.draw(pen, floor, box, scale, layers.has('darkness'));
        for (const noise of scene.noises ?? []) {
            if (noise.at[2] === floor) drawCells(pen, noise.cells, `${INK.noise}1c`, `${INK.noise}90`);
            put(noise.at, 1.5, () => hazardGlyph(pen, 'sound_trap'));
        }
        if (layers.has('cones') && scale >= 1.5) drawCones(pen, world, actors, box, scale);
        for (const { observer } of layers.has('routes') && scale >= 1.5 ? actors : []) {
            if (overlap(box, this.reaches.get(observer) ?? box)) drawRoute(pen, observer, thin);
        }
        if (layers.has('run') && scene.path) drawRun(pen, scene.path, walk.tick, floor, box, 1.4 * thin);
        for (const room of layers.has('rooms') ? world.rooms : []) {
            if (room.floor === floor && overlap(box, boxOf(room.box))) drawRoomName(pen, world, room, scale);
        }
        for (const { at } of layers.has('lights') ? world.lights : []) put(at, 1, () => lightGlyph(pen));
        for (const { at } of layers.has('spawns') ? world.spawns : []) put(at, size, () => spawnGlyph(pen));
        for (const hazard of layers.has('hazards') && scale >= 2 ? world.hazards : []) {
            put(hazard.at, 1, () => hazardGlyph(pen, hazard.type, walk.isOn(hazard)));
        }
        for (const lock of world.locks) {
            const walled = world.isConcealed(lock) ? scene.playing && !walk.changed.has(lock)
                : lock.kind === 'collapsing' && walk.changed.has(lock);
            const fill = kindOf(lock.kind === 'secret' ? '#' : '~').colour;
            for (const cell of lock.cells) {
                if (walled) put(cell, 1.04, () => drawCells(pen, [[0, 0, 0]], fill, ''));
                else if (layers.has('locks') || world.isWindow(lock)) put(cell, size, () => this.lock(lock, walk.standsOpen(lock)));
            }
        }
        for (const item of layers.has('items') ? world.items : []) {
            pen.globalAlpha = !walk.taken.has(item) ? 1 : item.kind === 'switch' ? 0.55 : 0.15;
            put(item.at, size, () => itemGlyph(pen, symbolOf(item), this.marks.of(item.name), item.type));
        }
        pen.globalAlpha = 1;
        put(world.level.start, size * 1.15, () => endGlyph(pen, false));
        put(world.level.goal, size * 1.15, () => endGlyph(pen, true));
        if (layers.has('observers')) drawActors(pen, actors, box, Math.max(1, size * 0.8));
        for (const { id, type, name, layout, floor: z, box: [x, y, width] } of layers.has('rooms') && scale >= 4 ? world.rooms : []) {
            if (type) continue;
            const text = `${id} ${name ?? layout?.replaceAll('_', ' ') ?? ''}`;
            put([x + (width - 1) / 2, y + 1.5, z], 11 / scale, () => write(pen, text, 0, 0, 1, INK.dark, true));
        }
        if (scene.player) put(scene.player, Math.max(size, 14 / scale), () => playerGlyph(pen, scene.hidden));
    }

    /** @param {Lock} lock */
    lock(lock, open = false) {
        const mark = this.marks.ofLock(lock);
        if (this.world.isWindow(lock)) climbGlyph(this.view.pen, lock.kind, angleOf(lock));
        if (!this.world.isWindow(lock) || mark.letter) lockGlyph(this.view.pen, lock.kind, mark, angleOf(lock), open);
    }

    /** Joins a thing to its partners. One on another floor shows through, with that floor's number. @param {Thing} thing @param {Thing[]} partners @param {number} floor */
    focus(thing, partners, floor) {
        const { pen, scale } = this.view;
        const boxes = thing.prop ? [thing.prop.box] : thing.room?.parts;
        if (boxes) {
            if (thing.at[2] === floor) drawHighlight(pen, boxes);
            return;
        }
        const size = Math.max(1.15, 20 / scale);
        if (thing.observer?.floor === floor) drawRoute(pen, thing.observer, size / 6, INK.guard);
        const colourOf = (/** @type {Thing} */ each) => this.marks.of((each.item ?? thing.item)?.name).colour;
        for (const partner of partners) {
            pen.beginPath();
            pen.moveTo(thing.at[0], thing.at[1]);
            pen.lineTo(partner.at[0], partner.at[1]);
            line(pen, '#ffffffd0', size / 4);
            line(pen, colourOf(partner), size / 8, partner.at[2] === thing.at[2] ? [] : [size / 3, size / 4]);
        }
        for (const each of [thing, ...partners]) {
            const { at, item, lock } = each;
            placed(pen, at[0], at[1], item || lock ? size : this.size * 0.7, () => {
                circle(pen, 0.95);
                line(pen, '#fff', 0.28);
                line(pen, lock ? this.marks.ofLock(lock).colour : colourOf(each), 0.13, at[2] === floor ? [] : [0.3, 0.2]);
                if (item) itemGlyph(pen, symbolOf(item), this.marks.of(item.name), item.type);
                if (lock) this.lock(lock);
                if (at[2] !== floor && (item || lock)) write(pen, `on floor ${at[2]}`, 0, 1.6, 0.65, INK.dark, true);
            });
        }
    }
}
