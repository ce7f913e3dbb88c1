// The Map tab: the level at any moment, with the unseen run played through it.

import { partnersOf } from './describe.js';
import { byId, inputById, setText } from './dom.js';
import { poseAt } from './sight.js';
import { Timeline } from './timeline.js';
import { Walk } from './walk.js';
import { after, within } from './world.js';

/** @import {Stage} from './stage.js' */
/** @import {Actor, Cell, Mode} from './types.js' */

/** @param {Stage} stage @returns {Mode} */
export function mapMode(stage) {
    const { world, map } = stage;
    const { steps } = world;
    const path = [world.level.start];
    for (const step of steps) path.push(after(path[path.length - 1], step));
    const longestRoute = world.observers.reduce((most, { route }) => Math.max(most, route[route.length - 1][0]), 0);
    const end = steps.length || Math.ceil(longestRoute);
    let walk = new Walk(world);

    const time = new Timeline('time', end, () => {
        if (steps && inputById('follow').checked) {
            const [x, y, floor] = path[time.whole];
            stage.showFloor(floor);
            if (!map.fitted && !within(map.box, x, y, -4)) map.follow(x, y, 0.1);
        }
        stage.redraw();
    });
    byId('time-bar').hidden = end === 0;
    byId('follow-label').hidden = !steps;

    /** @returns {Cell} */
    function player() {
        const from = path[time.whole];
        const to = path[time.whole + 1] ?? from;
        const share = time.value - time.whole;
        return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share, from[2]];
    }

    return {
        enter: () => stage.fit(),
        pass: (seconds) => time.pass((seconds / world.tickSeconds) * Number(inputById('speed').value)),
        key: (event) => time.key(event),
        click(cell) {
            stage.chooseRoom(world.roomAt(cell));
            const partner = stage.pointed && partnersOf(world, stage.pointed)[0];
            if (partner) stage.visit(partner.at);
            else if (world.terrain(cell) === '<') stage.showFloor(cell[2] + 1);
            else if (world.terrain(cell) === '>') stage.showFloor(cell[2] - 1);
        },
        draw() {
            if (walk.tick > time.whole) walk = new Walk(world);
            while (walk.tick < Math.min(time.whole, steps.length)) walk.follow(steps[walk.tick]);
            /** @type {Actor[]} */
            const actors = world.observers.filter(({ floor }) => floor === stage.floor).map((observer) =>
                ({ observer, pose: poseAt(observer, time.value), mood: walk.isOn(observer) ? 'calm' : 'off' }));
            stage.draw({ walk, actors, ...(steps && { path, player: player(), hidden: world.hides(walk.at) }) });
            setText('time-text', `Tick ${time.whole} of ${end} · ${(time.whole * world.tickSeconds).toFixed(1)} s`);
        },
    };
}
