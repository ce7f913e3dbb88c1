// Draws what moves: observers, their routes and their sight, and the run.

import { INK, line, observerGlyph, paint, placed, write } from './glyphs.js';
import { FINE, seenCells } from '../sight.js';
import { within } from '../world.js';

/** @import {Actor, Box, Cell, Observer} from '../types.js' */
/** @import {World} from '../world.js' */
/** @typedef {CanvasRenderingContext2D} Pen */

/** Tints cells, and outlines them as one shape. @param {Pen} pen @param {Cell[]} cells @param {string} fill @param {string} edge */
export function drawCells(pen, cells, fill, edge, dashes = /** @type {number[]} */ ([])) {
    if (fill) {
        pen.beginPath();
        for (const [x, y] of cells) pen.rect(x - 0.5, y - 0.5, 1, 1);
        paint(pen, fill, '');
    }
    if (!edge) return;
    const key = (/** @type {number} */ x, /** @type {number} */ y) => y * 2 ** 18 + x;
    const inside = new Set(cells.map(([x, y]) => key(x, y)));
    pen.beginPath();
    for (const [x, y] of cells) {
        for (const [dx, dy] of [[1, 0], [0, 1], [-1, 0], [0, -1]]) {
            if (inside.has(key(x + dx, y + dy))) continue;
            pen.moveTo(x + (dx - dy) / 2, y + (dy - dx) / 2);
            pen.lineTo(x + (dx + dy) / 2, y + (dy + dx) / 2);
        }
    }
    line(pen, edge, 0.06, dashes);
}

/** A cone is the very cells that are seen, so it can be trusted at its edge. @param {Pen} pen @param {World} world @param {Actor[]} actors @param {Box} box @param {number} scale */
export function drawCones(pen, world, actors, box, scale) {
    for (const { observer, pose, next, mood } of actors) {
        if (mood === 'off' || !within(box, pose.x / FINE, pose.y / FINE, observer.range + 2)) continue;
        const colour = observer.type === 'camera' ? INK.camera : INK.guard;
        if (next) drawCells(pen, seenCells(world, observer, next, box), `${colour}12`, `${colour}90`, [0.17, 0.16]);
        const fill = colour + (mood === 'alert' ? '70' : '38');
        drawCells(pen, seenCells(world, observer, pose, box), fill, scale >= 6 ? `${colour}80` : '');
    }
}

/** @param {Pen} pen @param {Observer} observer @param {number} width */
export function drawRoute(pen, observer, width, colour = `${INK.guard}80`) {
    pen.beginPath();
    // A walk there and back would fill the gaps of its own dashes, so the line is solid.
    for (const [, x, y] of observer.route) pen.lineTo(x, y);
    line(pen, colour, width);
}

/** @param {Pen} pen @param {Actor[]} actors @param {Box} box @param {number} size */
export function drawActors(pen, actors, box, size) {
    for (const { observer, pose, mood } of actors) {
        if (!within(box, pose.x / FINE, pose.y / FINE, size)) continue;
        placed(pen, pose.x / FINE, pose.y / FINE, size, () => {
            observerGlyph(pen, observer.type, ((pose.facing / FINE) * Math.PI) / 180, mood !== 'off');
            if (mood === 'curious' || mood === 'alert') write(pen, mood === 'alert' ? '!' : '?', 0, -1, 1, INK.guard, true);
        });
    }
}

/** The run on one floor, stronger as far as it has come. @param {Pen} pen @param {Cell[]} path @param {number} tick @param {number} floor @param {Box} box @param {number} width */
export function drawRun(pen, path, tick, floor, box, width) {
    const trace = (/** @type {number} */ end) => {
        pen.beginPath();
        let drawing = false;
        for (let i = 0; i < end; ++i) {
            const [x, y, z] = path[i];
            const shown = z === floor && within(box, x, y, 1);
            if (shown && drawing) pen.lineTo(x, y);
            else if (shown) pen.moveTo(x, y);
            drawing = shown;
        }
    };
    trace(path.length);
    line(pen, `${INK.run}a0`, width);
    trace(Math.min(path.length, tick + 1));
    line(pen, INK.run, 2 * width);
}
