// Draws the ground. Squares of cells are kept as bitmaps with a pixel to a cell, so the cost hardly grows with the level.

import { TERRAIN } from '../terrain.js';
import { circle, INK, line, paint, placed, polygon } from './glyphs.js';

/** @import {Box} from '../types.js' */
/** @import {World} from '../world.js' */

const SIDE = 256;
const DETAIL_SCALE = 7;

const RGBA = new Map([...TERRAIN].map(([sign, { colour }]) =>
    [sign, [...[1, 3, 5].map((i) => parseInt(colour.slice(i, i + 2), 16)), 255]]));

/** @param {CanvasRenderingContext2D} pen @param {number} tip -1 for an arrow that points up, 1 for down */
function arrow(pen, tip) {
    polygon(pen, [[0, 0.42], [0.4, 0], [0.15, 0], [0.15, -0.38], [-0.15, -0.38], [-0.15, 0], [-0.4, 0]].map(([x, y]) => [x, y * tip]));
    paint(pen, INK.dark, '');
}

/** What tells some kinds of terrain apart without their colour. @type {Map<string, (pen: CanvasRenderingContext2D) => void>} */
export const TERRAIN_GLYPHS = new Map([
    [':', (pen) => {
        pen.beginPath();
        pen.roundRect(-0.3, -0.3, 0.6, 0.6, 0.15);
        line(pen, '#2a9d84', 0.09);
    }],
    ['+', (pen) => {
        pen.beginPath();
        pen.rect(-0.3, -0.3, 0.6, 0.6);
        paint(pen, '#a98c6b', '');
    }],
    ['*', (pen) => {
        for (const [x, y] of [[-0.18, 0.14], [0.17, -0.14]]) {
            circle(pen, 0.16, x, y);
            paint(pen, '#84b063', '');
        }
    }],
    ['<', (pen) => arrow(pen, -1)],
    ['>', (pen) => arrow(pen, 1)],
]);

export class Terrain {
    /** @type {Map<number, HTMLCanvasElement>} */
    bitmaps = new Map();

    /** @param {World} world */
    constructor(world) { this.world = world; }

    /** @param {CanvasRenderingContext2D} pen @param {number} floor @param {Box} box @param {number} scale */
    draw(pen, floor, box, scale) {
        const { width, height, floors } = this.world.level;
        const [left, top] = [Math.max(0, box.left), Math.max(0, box.top)];
        const [right, bottom] = [Math.min(width - 1, box.right), Math.min(height - 1, box.bottom)];
        pen.imageSmoothingEnabled = scale < 2;
        for (let y = top - (top % SIDE); y <= bottom; y += SIDE) {
            for (let x = left - (left % SIDE); x <= right; x += SIDE) pen.drawImage(this.bitmap(x, y, floor), x - 0.5, y - 0.5);
        }
        if (scale < DETAIL_SCALE) return;
        for (let y = top; y <= bottom; ++y) {
            for (let x = left; x <= right; ++x) {
                const sign = floors[floor].rows[y][x];
                const glyph = TERRAIN_GLYPHS.get(sign);
                if (glyph) {
                    placed(pen, x, y, 1, () => glyph(pen));
                } else if (sign === '.' && scale >= 2 * DETAIL_SCALE) {
                    pen.fillStyle = '#dcd8cc';
                    pen.fillRect(x - 0.04, y - 0.04, 0.08, 0.08);
                }
            }
        }
    }

    /** @param {number} left @param {number} top @param {number} floor */
    bitmap(left, top, floor) {
        const key = this.world.key([left, top, floor]);
        const known = this.bitmaps.get(key);
        if (known) return known;
        // One cell more than the square, so that no seam shows between neighbours.
        const side = SIDE + 1;
        const image = new ImageData(side, side);
        this.world.level.floors[floor].rows.slice(top, top + side).forEach((row, y) => {
            for (let x = 0; x < side; ++x) {
                const rgba = RGBA.get(row[left + x]);
                if (rgba) image.data.set(rgba, 4 * (y * side + x));
            }
        });
        const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
        canvas.getContext('2d')?.putImageData(image, 0, 0);
        this.bitmaps.set(key, canvas);
        return canvas;
    }
}
