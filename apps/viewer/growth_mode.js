// The Generation tab: the mission as it grew, one rewrite at a time.

import { button, byId, make, setText } from './dom.js';
import { drawGraph } from './draw/graph.js';
import { showsAreas, stepGraph } from './graph.js';
import { Timeline } from './timeline.js';

/** @import {Graph} from './graph.js' */
/** @import {Mode} from './types.js' */
/** @import {View} from './view.js' */
/** @import {World} from './world.js' */

const STEPS_A_SECOND = 1.25;

/** @type {(list: unknown[], noun: string) => string} */
const counted = ({ length }, noun) => `${length} ${noun}${length === 1 ? '' : 's'}`;

/** @param {World} world @param {View} view @returns {Mode} */
export function growthMode(world, view) {
    // Someone else's "trace" is kept like any unknown field, and is no record of ours.
    const stored = world.level.trace;
    const trace = Array.isArray(stored) && stored.every((step) => Array.isArray(step?.rooms)) ? stored : [];
    const time = new Timeline('step', Math.max(0, trace.length - 1), view.changed);
    const rows = trace.map((step, i) => button(() => time.seek(i), make('small', '', String(i + 1)), make('span', '', step.text)));
    for (const row of rows) byId('steps').append(row);
    const recorded = trace.at(-1)?.rooms.length ?? Infinity;
    if (!world.isBuilding && recorded < world.rooms.length) byId('steps').append(make('p', '', `The record ends at ${recorded} of the ${world.rooms.length} rooms.`));
    byId('no-trace').hidden = trace.length > 0;
    byId('step-bar').hidden = trace.length === 0;
    /** @type {Graph | undefined} */
    let graph;
    let shown = -1;

    function show() {
        const step = trace[time.whole];
        rows[shown]?.removeAttribute('aria-current');
        shown = time.whole;
        rows[shown].setAttribute('aria-current', 'step');
        rows[shown].scrollIntoView({ block: 'nearest' });
        setText('step-text', `Step ${shown + 1} of ${trace.length}`);
        setText('step-name', step.text);
        setText('step-counts', [counted(step.rooms, showsAreas(world, step) ? 'area' : 'room'), counted(step.passages, 'passage'),
            counted(step.locks, 'lock'), counted(step.items, 'item')].join(', '));
        graph = stepGraph(world, step, trace[shown - 1]);
        view.fit(graph.box, 28);
    }

    return {
        enter: () => { if (graph) view.fit(graph.box, 28); },
        pass: (seconds) => time.pass(seconds * STEPS_A_SECOND),
        key: (event) => time.key(event),
        draw() {
            if (trace.length > 0 && shown !== time.whole) show();
            if (graph) drawGraph(view, graph, (floor) => (world.isBuilding && world.level.floors[floor] ? world.floorName(floor) : `Floor ${floor}`));
        },
    };
}
