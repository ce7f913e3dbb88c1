import assert from 'node:assert/strict';
import { test } from 'node:test';

import { Game } from '../../apps/viewer/game.js';
import { Marks } from '../../apps/viewer/marks.js';
import { poseAt } from '../../apps/viewer/sight.js';
import { World } from '../../apps/viewer/world.js';
import { drawn, standing } from './levels.js';

/** `>` sprints east. */
function play(game, steps) {
    for (const step of steps) game.act(step === '>' ? { step: 'E', sprint: true } : { step });
    return game;
}
const hall = (fields, steps, row = '@..........!', chase = false) => play(new Game(new World(drawn([row], fields)), chase), steps);
const x = (game) => game.walk.at[0];
const at = (column) => [column, 1, 0];
const lock = (kind, column, fields = {}) => ({ kind, cells: [at(column)], from: at(column - 1), ...fields });
const item = (kind, column, fields = {}) => ({ kind, at: at(column), name: '__proto__', ...fields });
const needs = ['__proto__'];

test('a door needs its key taken, and a kept key opens a second', () => {
    const level = { locks: [lock('door', 4, { needs }), lock('door', 7, { needs })], items: [item('key', 2)] };
    assert.equal(x(hall(level, 'EEEE')), 3);
    assert.equal(x(hall(level, 'ExEEEEEE')), 8);
});

test('a consumed key opens one door, which stays open', () => {
    const level = { locks: [lock('door', 4, { needs }), lock('door', 7, { needs })], items: [item('key', 2, { consumed: true })] };
    assert.equal(x(hall(level, 'ExxEEEEEE')), 6);
    assert.equal(x(hall(level, 'ExEEEWWW')), 2);
});

test('an asymmetric door opens from one side, then from both; a valve never turns', () => {
    assert.equal(x(hall({ locks: [lock('asymmetric', 3, { from: at(4) })] }, 'EEE')), 2);
    assert.equal(x(hall({ locks: [lock('asymmetric', 3)] }, 'EEEWW')), 2);
    assert.equal(x(hall({ locks: [lock('valve', 3)] }, 'EEEWW')), 4);
});

test('a collapsing way falls once crossed, but not when backed out of', () => {
    const level = { locks: [lock('collapsing', 3)] };
    assert.equal(x(hall(level, 'EEEWW')), 4);
    assert.equal(x(hall(level, 'EEWEE')), 4);
});

test('a toggle follows its switch', () => {
    for (const open of [true, false]) {
        const level = { locks: [lock('toggle', 4, { switch: '__proto__', open_when: open })], items: [item('switch', 2)] };
        assert.deepEqual(['EEE', 'ExEE', 'ExxEE'].map((steps) => x(hall(level, steps))), open ? [3, 4, 3] : [4, 3, 4]);
    }
});

test('a timed door is open up to its last tick', () => {
    const level = { locks: [lock('timed', 4, { switch: '__proto__', ticks: 3 })], items: [item('switch', 2)] };
    assert.deepEqual(['EEE', 'ExE.E', 'ExE..E'].map((steps) => x(hall(level, steps))), [3, 4, 3]);
});

test('any other lock but a secret door shuts a timed one, until its switch is worked again', () => {
    const timed = lock('timed', 7, { switch: '__proto__', ticks: 30 });
    const past = (other, steps) => hall({ locks: [other, timed], items: [item('switch', 4)] }, steps);
    assert.equal(x(past(lock('secret', 5), 'EEExEEEE')), 8);
    for (const other of [lock('door', 5), lock('valve', 5), { ...timed, cells: [at(5)], from: at(4) }]) {
        const game = past(other, 'EEExEEEE');
        assert.equal(x(game), 6);
        assert.match(game.message, /no other lock/);
        assert.equal(game.walk.standsOpen(timed), false);
    }
    assert.deepEqual(['EEExEEEE', 'EEExWEEEEE', 'EEExWExEEEE'].map((steps) => x(past(lock('door', 3), steps))), [8, 6, 8]);
});

test('a timed door lets the player back and forth while its time lasts', () => {
    const level = { locks: [lock('timed', 3, { switch: '__proto__', ticks: 5 })], items: [item('switch', 2)] };
    assert.deepEqual(['ExEEWW', 'ExEEWWE', 'ExEEWW.E'].map((steps) => x(hall(level, steps))), [2, 3, 2]);
});

test('a secret door lets anyone through', () => assert.equal(x(hall({ locks: [lock('secret', 3)] }, 'EEE')), 4));

test('the goal counts only with every objective', () => {
    const level = { items: [item('objective', 2)] };
    assert.equal(hall(level, 'EE', '@.!').outcome, 'playing');
    assert.equal(hall(level, 'ExE', '@.!').outcome, 'won');
});

test('a guard sees as far as its range, but not into a refuge or through foliage', () => {
    const level = { observers: [standing('guard', 7, 1, 180)] };
    assert.equal(hall(level, 'EE').outcome, 'playing');
    assert.equal(hall(level, 'EEE').outcome, 'lost');
    assert.equal(hall(level, 'EEE', '@..:.......!').outcome, 'playing');
    assert.equal(hall(level, 'EEE', '@...*......!').outcome, 'playing');
});

test('a guard who gives chase must reach the player', () => {
    const game = hall({ observers: [standing('guard', 9, 1, 180, { range: 6 })] }, 'EE', undefined, true);
    assert.equal(game.outcome, 'playing');
    assert.equal(play(game, '...').outcome, 'lost');
});

test('sneaking is silent; a sprint is twice as fast, and draws a guard', () => {
    const level = { observers: [standing('guard', 9, 1, 0)] };
    assert.equal(hall(level, 'EE......').outcome, 'playing');
    assert.equal(x(hall(level, '>')), 3);
    assert.equal(hall(level, '>......').outcome, 'lost');
});

test('a sprint leaps neither a trap nor a cone', () => {
    assert.equal(hall({ hazards: [{ type: 'death_trap', at: at(2) }] }, '>').outcome, 'lost');
    assert.equal(hall({ observers: [standing('guard', 2, 1, 90)] }, '>').outcome, 'lost');
});

test('a stone draws a guard, who looks round and takes up its route again', () => {
    const guard = standing('guard', 0, 0, 0, { range: 1, route: [[0, 11, 1, 0], [4, 13, 1, 0], [8, 11, 1, 0]] });
    const game = hall({ observers: [guard] }, 't...', '@.............!');
    const [watcher] = game.watchers;
    assert.deepEqual(watcher.cell, at(9));
    play(game, '.'.repeat(20));
    assert.equal(watcher.errand, undefined);
    assert.deepEqual(watcher.pose, poseAt(guard, 9));
});

test('no stone flies through a wall, and no sound passes a lock', () => {
    assert.equal(hall({}, '', '@.#..!').canThrowAt(at(4)), false);
    const observers = [standing('guard', 7, 1, 0)];
    assert.ok(hall({ observers }, '>').watchers[0].errand);
    assert.equal(hall({ observers, locks: [lock('door', 5, { needs })] }, '>').watchers[0].errand, undefined);
});

test('a camera calls the guards, and fires on its fourth tick', () => {
    const game = hall({ observers: [standing('camera', 5, 1, 180), standing('guard', 18, 1, 0)] }, 'E..', `@${'.'.repeat(18)}!`);
    assert.equal(game.outcome, 'playing');
    assert.deepEqual(game.watchers[1].cell, at(16));
    assert.equal(play(game, '.').outcome, 'lost');
    assert.equal(play(game.undone(), 'W').outcome, 'playing');
});

test('a sound trap calls a guard and does not kill', () => {
    const game = hall({ hazards: [{ type: 'sound_trap', at: at(2) }], observers: [standing('guard', 11, 1, 0)] }, 'E.');
    assert.equal(game.outcome, 'playing');
    assert.deepEqual(game.watchers[0].cell, at(10));
});

test('a kit disarms as many traps as it has uses', () => {
    const level = { hazards: [3, 5].map((column) => ({ type: 'death_trap', at: at(column) })), items: [item('tool', 2, { uses: 1 })] };
    const game = hall(level, 'ExkEEk');
    assert.deepEqual([game.outcome, x(game)], ['playing', 4]);
    assert.equal(play(game, 'E').outcome, 'lost');
});

test('camouflage hides for just its ticks', () => {
    const game = hall({ observers: [standing('guard', 6, 1, 180)], items: [item('tool', 2, { ticks: 3 })] }, 'ExcE.');
    assert.equal(game.outcome, 'playing');
    assert.equal(play(game, '.').outcome, 'lost');
});

test('a switch disables its observers and hazards', () => {
    const off = { disabled_by: '__proto__' };
    for (const danger of [{ observers: [standing('guard', 8, 1, 180, off)] }, { hazards: [{ type: 'death_trap', at: at(5), ...off }] }]) {
        const level = { ...danger, items: [item('switch', 2)] };
        assert.equal(hall(level, 'E'.repeat(11)).outcome, 'lost');
        assert.equal(hall(level, `Ex${'E'.repeat(10)}`).outcome, 'won');
    }
});

test('names are marked in the order of their items', () => {
    const items = ['one', 'two', 'one', 'three'].map((name, i) => item('key', i + 2, { name }));
    const marks = new Marks(new World(drawn(['@......!'], { items })));
    assert.deepEqual(marks.of('three'), { letter: 'd', colour: '#c99700' });
    assert.deepEqual(marks.ofLock({ needs: ['two'] }), { letter: 'B', colour: '#0a8fc7' });
});
