// Draws the ground. Squares of cells are kept as bitmaps with a pixel to a cell, so the cost hardly grows with the level.

import { TERRAIN } from '../terrain.js';
import { boxOf, isOutdoor } from '../world.js';
import { drawGlazing, drawProps, glazingAt } from './building.js';
import { circle, INK, line, paint, placed, polygon } from './glyphs.js';

/** @import {Box, Cell, Prop} from '../types.js' */
/** @import {World} from '../world.js' */

const SIDE = 256;
// The least pixels to a cell at which windows and railings are drawn, and the symbols of other terrain.
const GLAZING_SCALE = 3;
const DETAIL_SCALE = 7;

export const DARKNESS = '#1b255050';
export const PAVING = '#dfd8c9';

/** The four bytes of "#rrggbb" or "#rrggbbaa". @param {string} colour */
const bytesOf = (colour) => [1, 3, 5, 7].map((i) => parseInt(colour.slice(i, i + 2) || 'ff', 16));

const RGBA = new Map([...TERRAIN].map(([sign, { colour }]) => [sign, bytesOf(colour)]));
const [DARK_RGBA, PAVING_RGBA] = [DARKNESS, PAVING].map(bytesOf);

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

/** Cells of one colour each, kept in square bitmaps. */
class Bitmaps {
    /** @type {Map<number, HTMLCanvasElement>} */
    bitmaps = new Map();

    /** @param {World} world @param {(cell: Cell) => number[] | undefined} colourAt Red, green, blue and opacity, or nothing. */
    constructor(world, colourAt) {
        this.world = world;
        this.colourAt = colourAt;
    }

    /** @param {CanvasRenderingContext2D} pen @param {number} floor @param {Box} box It must lie within the level. @param {boolean} seamless Whether the squares overlap. */
    draw(pen, floor, { left, top, right, bottom }, seamless = true) {
        const side = seamless ? SIDE + 1 : SIDE;
        for (let y = top - (top % SIDE); y <= bottom; y += SIDE) {
            for (let x = left - (left % SIDE); x <= right; x += SIDE) {
                pen.drawImage(this.bitmap(x, y, floor), 0, 0, side, side, x - 0.5, y - 0.5, side, side);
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
        const { width, height } = this.world.level;
        for (let y = 0; y < Math.min(side, height - top); ++y) {
            for (let x = 0; x < Math.min(side, width - left); ++x) {
                const rgba = this.colourAt([left + x, top + y, floor]);
                if (rgba) image.data.set(rgba, 4 * (y * side + x));
            }
        }
        const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
        canvas.getContext('2d')?.putImageData(image, 0, 0);
        this.bitmaps.set(key, canvas);
        return canvas;
    }
}

export class Terrain {
    /** The prop on each cell, by the cell's key. @type {Map<number, Prop>} */
    props = new Map();

    /** @param {World} world */
    constructor(world) {
        this.world = world;
        for (const prop of world.props) {
            const { left, top, right, bottom } = boxOf(prop.box);
            for (let y = top; y <= bottom; ++y) {
                for (let x = left; x <= right; ++x) this.props.set(world.key([x, y, prop.floor]), prop);
            }
        }
        this.ground = new Bitmaps(world, (cell) => this.colourAt(cell));
        this.darkness = new Bitmaps(world, (cell) => (world.isDark(cell) && world.terrain(cell) !== ' ' ? DARK_RGBA : undefined));
    }

    /** A prop or a railing is drawn as a shape, so its cell has the colour of what it stands on. @param {Cell} cell */
    colourAt(cell) {
        const { world } = this;
        const sign = world.terrain(cell);
        if (!world.isSecondVersion) return RGBA.get(sign);
        const prop = this.props.get(world.key(cell));
        const glazing = sign === '|' && glazingAt(world, cell);
        if (prop?.type === 'path') return PAVING_RGBA;
        if (!prop && sign !== '_' && !glazing) return RGBA.get(sign);
        if (glazing ? glazing !== 'Railing' : !isOutdoor(world, cell)) return RGBA.get('.');
        const paved = (world.level.floors[cell[2]].storey ?? 0) > 0 || world.roomAt(cell)?.type === 'street';
        return paved ? PAVING_RGBA : RGBA.get('_');
    }

    /** @param {CanvasRenderingContext2D} pen @param {number} floor @param {Box} inSight @param {number} scale @param {boolean} withDarkness */
    draw(pen, floor, inSight, scale, withDarkness) {
        const { width, height, floors } = this.world.level;
        const box = {
            left: Math.max(0, inSight.left), top: Math.max(0, inSight.top),
            right: Math.min(width - 1, inSight.right), bottom: Math.min(height - 1, inSight.bottom),
        };
        pen.imageSmoothingEnabled = scale < 2;
        this.ground.draw(pen, floor, box);
        drawProps(pen, this.world, floor, box);
        if (scale >= (this.world.isSecondVersion ? GLAZING_SCALE : DETAIL_SCALE)) this.drawDetails(pen, floor, box, scale);
        // Squares that overlapped would darken their common cells twice.
        if (withDarkness && floors[floor].lit) this.darkness.draw(pen, floor, box, false);
    }

    /** @param {CanvasRenderingContext2D} pen @param {number} floor @param {Box} box @param {number} scale */
    drawDetails(pen, floor, { left, top, right, bottom }, scale) {
        const { world } = this;
        for (let y = top; y <= bottom; ++y) {
            for (let x = left; x <= right; ++x) {
                const sign = world.level.floors[floor].rows[y][x];
                if (sign === '|') drawGlazing(pen, world, [x, y, floor]);
                if (scale < DETAIL_SCALE) continue;
                const glyph = TERRAIN_GLYPHS.get(sign);
                if (glyph) {
                    placed(pen, x, y, 1, () => glyph(pen));
                } else if ((sign === '.' || sign === '_') && scale >= 2 * DETAIL_SCALE) {
                    pen.fillStyle = sign === '.' ? '#dcd8cc' : '#00000018';
                    pen.fillRect(x - 0.04, y - 0.04, 0.08, 0.08);
                }
            }
        }
    }
}
