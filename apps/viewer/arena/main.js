// The page of an arena: its run, played back.

import { drawArena } from './draw.js';
import { Replay, STEPS_A_SECOND } from './replay.js';
import { byId, inputById, make, setText } from '../dom.js';
import { readDocument, redraw, runPage } from '../shell.js';
import { Timeline } from '../timeline.js';
import { View } from '../view.js';

const replay = new Replay(readDocument());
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

byId('meters').append(...rows);
fit();
runPage({
    pass: (seconds) => time.pass(seconds * STEPS_A_SECOND * Number(inputById('speed').value)),
    draw,
    key: (event) => time.key(event),
    zoom: (factor) => view.zoom(factor),
    fit,
});
