// The page of an arena: its run, played back.

import { drawArena } from './arena_draw.js';
import { Replay, STEPS_A_SECOND } from './arena_replay.js';
import { byId, inputById, make, setText } from './dom.js';
import { Timeline } from './timeline.js';
import { View } from './view.js';

const ZOOM = 1.4;

let stale = true;
const redraw = () => { stale = true; };
const replay = new Replay(JSON.parse(byId('level').textContent ?? ''));
const view = new View(byId('map'), redraw);
const time = new Timeline('time', replay.steps, redraw);
const rows = replay.arena.enemies.map(() => make('div', ''));

function fit() {
    const [xs, ys] = [0, 1].map((axis) => replay.arena.bounds.map((corner) => corner[axis]));
    view.fit({ left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) }, 1000);
}

function draw() {
    const second = Math.min(time.whole / STEPS_A_SECOND, replay.seconds);
    drawArena(view, replay, time.value);
    setText('time-text', `${second.toFixed(2)} of ${replay.seconds.toFixed(2)} s`);
    rows.forEach((row, i) => {
        row.textContent = `Enemy ${i}: ${second >= replay.goneAt[i] ? 'taken down' : `${Math.round(100 * replay.meters[i][time.whole])}%`}`;
    });
}

let then = performance.now();
/** @param {number} now */
function frame(now) {
    requestAnimationFrame(frame);
    time.pass(Math.min(0.25, Math.max(0, now - then) / 1000) * STEPS_A_SECOND * Number(inputById('speed').value));
    then = now;
    if (stale) draw();
    stale = false;
}

setText('headline', document.title);
byId('meters').append(...rows);
byId('zoom-in').addEventListener('click', () => view.zoom(ZOOM));
byId('zoom-out').addEventListener('click', () => view.zoom(1 / ZOOM));
byId('fit').addEventListener('click', fit);
document.addEventListener('keydown', (event) => {
    const onControl = event.target instanceof HTMLElement && event.target.matches('button, select, input');
    if (!onControl && time.key(event)) event.preventDefault();
});
fit();
requestAnimationFrame(frame);
