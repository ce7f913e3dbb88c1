// The Play tab: turns keys and clicks into the game's actions, and shows how the game stands.

import { byId, inputById, make, setText } from './dom.js';
import { Game, listOf, THROW_RANGE } from './game.js';
import { itemGlyph } from './draw/glyphs.js';
import { NO_MARK } from './marks.js';
import { icon } from './sidebar.js';

/** @import {Action} from './game.js' */
/** @import {Stage} from './stage.js' */
/** @import {Item, Mode} from './types.js' */

const SCALE = 26;
const STEPS = new Map([
    ['arrowup', 'N'], ['arrowright', 'E'], ['arrowdown', 'S'], ['arrowleft', 'W'], [' ', '.'],
    ...[...'NESWUDx.tkc'].map((step) => /** @type {[string, string]} */ ([step.toLowerCase(), step])),
]);

/** What could be done on this cell. @param {Game} game */
function hint({ world, walk }) {
    const item = world.itemAt(walk.at);
    if (item?.kind === 'switch') return `Press X to work “${item.name}”.`;
    if (item && !walk.taken.has(item)) return `Press X to take the ${item.type || item.kind}.`;
    if (walk.tick === 0) {
        const wanted = world.isSecondVersion ? listOf(world.required) : 'every star';
        return `${world.required.length ? `Take ${wanted}, then reach` : 'Reach'} the flag unseen. Move with the arrow keys.`;
    }
    return { '<': 'Press U to go up.', '>': 'Press D to go down.', ':': 'Nobody can see you here.' }[world.terrain(walk.at)] ?? '';
}

/** @param {Game} game @param {Stage} stage */
function inventory(game, { world, marks }) {
    /** @type {(kind: string, text: string, name?: string, type?: string) => HTMLElement} */
    const row = (kind, text, name, type) =>
        make('div', '', icon((pen) => itemGlyph(pen, kind, name ? marks.of(name) : NO_MARK, type)), make('span', '', text));
    const { walk, kitUses, camouflages } = game;
    /** @type {(kind: string, items: Item[], noun: string) => HTMLElement[]} */
    const tally = (kind, items, noun) =>
        (items.length ? [row(kind, `${items.filter((item) => walk.taken.has(item)).length} of ${items.length} ${noun}`)] : []);
    const rows = !world.isSecondVersion ? tally('objective', world.objectives, 'objectives') : [
        ...tally('required', world.required, 'required objectives'),
        ...tally('objective', world.objectives.filter((item) => !item.required), 'optional objectives'),
    ];
    for (const [name, { number, uses, lastUsed }] of walk.held) {
        const kind = world.items.find((item) => item.name === name)?.kind ?? 'key';
        const lock = world.locks.find((each) => each.switch === name);
        const wasShut = walk.lastEntry.tick > lastUsed && walk.lastEntry.lock !== lock;
        const left = wasShut ? 0 : Math.max(0, lastUsed + (lock?.ticks ?? 0) - walk.tick);
        const state = lock?.kind === 'timed' ? `: ${left} ticks left` : lock ? `: ${uses % 2 ? 'on' : 'off'}` : number > 1 ? ` × ${number}` : '';
        if (number > 0) rows.push(row(kind, name + state, name));
    }
    if (kitUses) rows.push(row('tool', `Kit × ${kitUses}`));
    if (camouflages.length) rows.push(row('tool', `Camouflage × ${camouflages.length}`, '', 'camouflage'));
    if (game.camouflaged) rows.push(row('tool', `Hidden for ${game.hiddenUntil - walk.tick} more ticks`, '', 'camouflage'));
    return rows.length ? rows : [make('small', '', 'Nothing yet')];
}

/** @param {Stage} stage @returns {Mode} */
export function playMode(stage) {
    const { world, map } = stage;
    const [sprint, realTime, chase] = ['sprint', 'real-time', 'chase'].map(inputById);
    let game = new Game(world, chase.checked);
    let stale = true;
    // In real time, the action that waits for the next tick, and the seconds since the last.
    /** @type {Action | undefined} */
    let queued;
    let waited = 0;

    /** @param {Game} next */
    function show(next) {
        game = next;
        queued = undefined;
        stale = true;
        stage.showFloor(game.walk.at[2]);
        map.follow(game.walk.at[0], game.walk.at[1], 0.12);
    }

    /** @param {Action} action */
    function act(action) {
        game.act(action);
        show(game);
    }

    /** @param {Action} action */
    function order(action) {
        if (realTime.checked) queued = action;
        else act(action);
    }

    const restart = () => show(new Game(world, chase.checked));
    function undo() {
        realTime.checked = false;
        show(game.undone());
    }
    for (const id of ['restart', 'again']) byId(id).addEventListener('click', restart);
    for (const id of ['undo', 'take-back']) byId(id).addEventListener('click', undo);
    chase.addEventListener('change', restart);

    return {
        enter() {
            map.centre(game.walk.at[0], game.walk.at[1], SCALE);
            show(game);
        },
        pass(seconds) {
            waited += seconds;
            if (!realTime.checked || game.outcome !== 'playing' || waited < world.tickSeconds) return;
            waited %= world.tickSeconds;
            if (queued || game.walk.tick > 0) act(queued ?? { step: '.' });
        },
        key(event) {
            const key = event.key.toLowerCase();
            const step = STEPS.get(key);
            // Shift makes only the arrows sprint: with a letter it is just a capital, as in a run.
            if (step) order({ step, sprint: sprint.checked !== (event.shiftKey && key.startsWith('arrow')) });
            else if (key === 'r') sprint.checked = !sprint.checked;
            else if (key === 'z') undo();
            else if (key === 'escape') restart();
            else return false;
            return true;
        },
        click(target) {
            if (game.outcome !== 'playing') return;
            if (game.canThrowAt(target)) return order({ step: 't', target });
            game.message = `Throw at open floor in sight, up to ${THROW_RANGE} cells away.`;
            stage.redraw();
        },
        draw() {
            const { walk, outcome } = game;
            const hidden = game.camouflaged || world.hides(walk.at);
            stage.draw({ walk, hidden, actors: game.actorsOn(stage.floor), player: walk.at, playing: true, noises: game.noises });
            if (stale) byId('inventory').replaceChildren(...inventory(game, stage));
            stale = false;
            setText('play-text', `Tick ${walk.tick}${world.steps ? ` · the level’s run takes ${world.steps.length}` : ''}`);
            setText('message', outcome === 'playing' ? game.message || hint(game) : '');
            byId('message').classList.toggle('alarm', game.watchers.some(({ seenFor }) => seenFor > 0));
            byId('outcome').hidden = outcome === 'playing';
            byId('outcome').className = outcome;
            setText('verdict', { playing: '', won: 'You win', lost: 'Caught' }[outcome]);
            setText('reason', outcome === 'playing' ? '' : game.message);
        },
    };
}
