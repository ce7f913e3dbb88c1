// The viewer restates the rules of play, so these tests hold it against the binary.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

import { Game } from '../../apps/viewer/game.js';
import { poseAt, seenCells, sees } from '../../apps/viewer/sight.js';
import { World } from '../../apps/viewer/world.js';
import { BINARY, drawn, generate, skulk } from './levels.js';

function assertRunWins(level) {
    const game = new Game(new World(level));
    for (const step of level.run.steps) game.act({ step });
    assert.deepEqual([game.outcome, game.alarms], ['won', 0], `seed ${level.seed}: ${game.message}`);
}

test('the runs of generated levels win with no alarm', () => {
    const levels = [
        ...generate('stealth', '--seeds', '1..30', '--set', 'security.difficulty=hard'),
        ...generate('classic', '--seeds', '1..10'),
    ];
    assert.equal(levels.length, 40);
    levels.forEach(assertRunWins);
});

test('the runs of dungeons win, through all seven kinds of lock', () => {
    const solved = skulk(['solve', '-q', '-f', 'json'], skulk(['generate', 'dungeon', '--seeds', '1..40', '-f', 'json']));
    const levels = solved.trim().split('\n').map((line) => JSON.parse(line));
    assert.equal(new Set(levels.flatMap((level) => level.locks.map((lock) => lock.kind))).size, 7);
    levels.forEach(assertRunWins);
});

/** A cluttered yard where the player waits while a guard walks by and turns. */
function yard(seed) {
    let state = seed * 7919;
    const below = (end) => (state = (state * 48271) % 2147483647) % end;
    const rows = Array.from({ length: 9 }, (_, y) => Array.from({ length: 11 }, () => (y < 2 ? '.' : '.......%*~'[below(10)])));
    const [x, y] = [below(10), 2 + below(7)];
    rows[y].splice(x, 2, '@', '!');
    const first = [1 + below(11), 1 + below(2), -15 * below(24)];
    const route = [[0, ...first], [7 + below(9), 1 + below(100) / 10, 1 + below(3) / 2, 15 * below(48)], [24, ...first]];
    const observer = { id: 0, type: 'guard', floor: 0, range: 3 + below(16) / 2, fov: [30, 45, 90, 180, 270, 360][below(6)], route };
    return drawn(rows.map((row) => row.join('')), { seed: String(seed), observers: [observer], run: { steps: `${'.'.repeat(30)}E` } });
}

test('a player is first seen on the very tick that `skulk check` names', () => {
    const levels = Array.from({ length: 1500 }, (_, i) => yard(i + 1));
    const input = levels.map((level) => JSON.stringify(level)).join('\n');
    const { stdout } = spawnSync(BINARY, ['check'], { input, encoding: 'utf8' });
    const theirs = [...stdout.matchAll(/^(\d+): the run fails at tick (\d+)/gm)].map(([, seed, tick]) => `${seed}@${tick}`);
    const ours = levels.flatMap((level) => {
        const game = new Game(new World(level));
        for (const step of level.run.steps) game.act({ step });
        return game.outcome === 'lost' ? [`${level.seed}@${game.walk.tick}`] : [];
    });
    assert.ok(ours.length > 300 && ours.length < 1200, `${ours.length} are seen`);
    assert.deepEqual(ours, theirs);
});

test('the cone drawn covers just the walkable cells that are seen', () => {
    for (let seed = 1; seed <= 100; ++seed) {
        const world = new World(yard(seed));
        const [observer] = world.observers;
        const pose = poseAt(observer, seed);
        const all = Array.from({ length: 13 * 11 }, (_, i) => [i % 13, Math.floor(i / 13), 0]);
        assert.deepEqual(
            seenCells(world, observer, pose, { left: 0, top: 0, right: 12, bottom: 10 }).filter((cell) => world.walkable(cell)),
            all.filter((cell) => world.walkable(cell) && sees(world, observer, pose, cell)));
    }
});
