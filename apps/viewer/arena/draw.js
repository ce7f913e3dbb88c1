// Draws an arena at one moment of its run.

import { Replay, STEPS_A_SECOND } from './replay.js';

/** @import {View} from '../view.js' */

const RED = '#d1242f';
const GREEN = '#0b8a4b';
const DARK = '#22272e';

/** @param {string[]} blocks */
function colourOf(blocks) {
    if (blocks.includes('player')) return blocks.includes('sight') ? '#6e7781' : '#a9d1ee';
    return blocks.includes('sight') ? '#a5ce94cc' : '#d9cba8cc';
}

/** @param {View} view @param {Replay} replay @param {number} step */
export function drawArena(view, replay, step) {
    const { arena } = replay;
    const second = Math.min(step / STEPS_A_SECOND, replay.seconds);
    const pen = view.begin();
    const pixel = 1 / view.scale;
    /** @type {(points: number[][], fill: string, stroke?: string, width?: number) => void} */
    const shape = (points, fill, stroke = '', width = 1.5) => {
        pen.beginPath();
        for (const [x, y] of points) pen.lineTo(x, y);
        if (fill) pen.closePath();
        Object.assign(pen, { fillStyle: fill || 'transparent', strokeStyle: stroke || 'transparent', lineWidth: width * pixel });
        pen.fill();
        pen.stroke();
    };
    /** @type {(at: number[], radius: number, fill: string) => void} */
    const disc = ([x, y], radius, fill) => {
        pen.beginPath();
        pen.arc(x, y, radius, 0, 2 * Math.PI);
        pen.fillStyle = fill;
        pen.fill();
    };

    shape(arena.bounds, '#f5f2ea', DARK, 4);
    for (const { polygon, blocks } of arena.obstacles) shape(polygon, colourOf(blocks), blocks.includes('enemy') ? DARK : '');
    disc(arena.goal.at, Math.max(arena.goal.radius, 4 * pixel), `${GREEN}44`);
    for (const { at, radius } of arena.pickups) disc(at, Math.max(radius, 4 * pixel), '#1769e088');
    shape(replay.path.map((point) => point.slice(1)), '', `${GREEN}66`, 2);
    arena.enemies.forEach((enemy, i) => {
        const gone = second >= replay.goneAt[i];
        const [x, y] = Replay.poseOf(enemy, Math.min(second, replay.goneAt[i]));
        if (!gone) {
            shape(enemy.route.map((point) => point.slice(1, 3)), '', `${RED}77`);
            shape(replay.viewOf(enemy, second, enemy.range), `${RED}22`);
            shape(replay.viewOf(enemy, second, enemy.range * replay.meters[i][Math.floor(step)]), `${RED}66`);
        }
        disc([x, y], 8 * pixel, gone ? '#8c959f' : RED);
        pen.save();
        pen.translate(x, y);
        pen.scale(pixel, pixel);
        Object.assign(pen, { fillStyle: '#fff', font: 'bold 11px system-ui, sans-serif', textAlign: 'center', textBaseline: 'middle' });
        pen.fillText(String(i), 0, 1);
        pen.restore();
    });
    disc(replay.playerAt(second), 7 * pixel, GREEN);
}
