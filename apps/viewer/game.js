// The play mode's rules: a walk, plus all that can hear, see or kill the player. Each action takes one tick.

import { LOUDNESS, Noise } from './noise.js';
import { blocked, FINE, poseAt, sees } from './sight.js';
import { Walk } from './walk.js';
import { Watcher } from './watcher.js';
import { after, COMPASS, same } from './world.js';

/** @import {Actor, Cell, Item} from './types.js' */
/** @import {World} from './world.js' */

/**
 * `step` is a character of a run, or `t` to throw, `k` to use a kit or `c` to put on camouflage.
 * @typedef {{step: string, sprint?: boolean, target?: Cell}} Action
 */

export const THROW_RANGE = 8;
const CAMERA_PATIENCE = 4;
const MOST_NAMED = 3;

/** Names some objectives and their floors, as in "the safe on floor 1 and the ledger on floor 0". @param {Item[]} items */
export function listOf(items) {
    const names = items.slice(0, MOST_NAMED).map(({ type, at }) => `the ${(type || 'objective').replaceAll('_', ' ')} on floor ${at[2]}`);
    if (items.length > MOST_NAMED) names.push(`${items.length - MOST_NAMED} more`);
    return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names[0];
}

export class Game {
    /** @type {'playing' | 'won' | 'lost'} */
    outcome = 'playing';
    message = '';
    facing = 'E';
    kitUses = 0;
    /** The ticks of each camouflage carried. @type {number[]} */
    camouflages = [];
    hiddenUntil = -1;
    alarms = 0;
    /** Those of the last tick. @type {Noise[]} */
    noises = [];
    /** @type {Action[]} */
    history = [];

    /** @param {World} world @param {boolean} chase Whether a guard must reach the player, and not only see them. */
    constructor(world, chase = false) {
        this.world = world;
        this.chase = chase;
        this.walk = new Walk(world);
        this.watchers = world.observers.map((observer) => new Watcher(observer));
        this.judge();
    }

    get camouflaged() { return this.walk.tick <= this.hiddenUntil; }
    /** The objectives that must still be taken before the goal counts. */
    get missing() { return this.world.required.filter((item) => !this.walk.taken.has(item)); }

    /** @param {Action} action */
    act(action) {
        if (this.outcome !== 'playing') return;
        const { step } = action;
        this.history.push(action);
        this.noises = [];
        this.message = '';
        ++this.walk.tick;
        for (const watcher of this.watchers) watcher.advance();
        if (step === 'x') this.use();
        else if (step === 't') this.throw(action.target ?? this.ahead());
        else if (step === 'k') this.disarm();
        else if (step === 'c') this.hide();
        else if (step !== '.') this.move(step, action.sprint ?? false);
        this.judge();
    }

    /** The same game, one tick earlier. */
    undone() {
        const game = new Game(this.world, this.chase);
        for (const action of this.history.slice(0, -1)) game.act(action);
        return game;
    }

    /** @param {string} step @param {boolean} sprint */
    move(step, sprint) {
        const level = COMPASS.includes(step);
        if (level) this.facing = step;
        if (!this.stride(step) || !sprint) return;
        // A sprint ends early where something happens, so it cannot leap a cone, a trap or the goal.
        const seen = this.watchers.some((watcher) => this.isSeenBy(watcher));
        if (level && !seen && this.outcome === 'playing' && !same(this.walk.at, this.world.level.goal)) this.stride(step);
        this.makeNoise(this.walk.at, LOUDNESS.sprint);
    }

    /** @param {string} step */
    stride(step) {
        const refusal = this.walk.move(step);
        if (refusal) {
            this.message = refusal;
            return false;
        }
        const lock = this.world.lockAt(this.walk.at);
        if (lock && this.world.isWindow(lock)) this.message = 'You climb through the window.';
        const hazard = this.world.hazardAt(this.walk.at);
        if (!hazard || !this.walk.isOn(hazard)) return true;
        if (hazard.type === 'sound_trap') {
            this.message = 'A sound trap goes off!';
            this.makeNoise(this.walk.at, LOUDNESS.trap);
        } else {
            this.end('lost', `You stepped on a ${(hazard.type || 'hazard').replaceAll('_', ' ')}.`);
        }
        return true;
    }

    use() {
        const item = this.walk.use();
        if (item?.kind === 'tool') {
            this.kitUses += item.uses ?? 0;
            if (item.ticks) this.camouflages.push(item.ticks);
        }
        const name = item?.name ? `“${item.name}”` : `the ${item?.type || item?.kind}`;
        this.message = item ? `You ${item.kind === 'switch' ? 'work' : 'take'} ${name}.` : 'There is nothing here to take.';
    }

    /** As far as a throw flies in the direction of the last step. */
    ahead() {
        let target = this.walk.at;
        for (let i = 0, cell = target; i < THROW_RANGE; ++i) {
            cell = after(cell, this.facing);
            if (this.canThrowAt(cell)) target = cell;
        }
        return target;
    }

    /** @param {Cell} cell */
    canThrowAt(cell) {
        const [x, y, floor] = this.walk.at;
        return cell[2] === floor && Math.hypot(cell[0] - x, cell[1] - y) <= THROW_RANGE && this.world.walkable(cell) &&
            !this.world.lockAt(cell) && !blocked(this.world, { x: x * FINE, y: y * FINE }, cell);
    }

    /** @param {Cell} target */
    throw(target) {
        const possible = !same(target, this.walk.at) && this.canThrowAt(target);
        if (possible) this.makeNoise(target, LOUDNESS.thrown);
        this.message = possible ? 'A stone clatters.' : 'There is no room to throw.';
    }

    disarm() {
        const hazard = [this.facing, ...COMPASS].map((step) => this.world.hazardAt(after(this.walk.at, step)))
            .find((each) => each && this.walk.isOn(each));
        if (this.kitUses === 0 || !hazard) {
            this.message = this.kitUses === 0 ? 'You have no kit.' : 'No trap is next to you.';
            return;
        }
        --this.kitUses;
        this.walk.disarmed.add(hazard);
        this.message = 'You disarm the trap.';
    }

    hide() {
        const ticks = this.camouflages.shift();
        if (ticks) this.hiddenUntil = Math.max(this.hiddenUntil, this.walk.tick - 1) + ticks;
        this.message = ticks ? 'You fade from sight.' : 'You have no camouflage.';
    }

    /** @param {Cell} at @param {number} loudness */
    makeNoise(at, loudness) {
        const noise = new Noise(this.world, at, loudness);
        this.noises.push(noise);
        for (const watcher of this.watchers) {
            if (this.walk.isOn(watcher.observer)) watcher.hear(noise);
        }
    }

    /** @param {Watcher} watcher */
    isSeenBy(watcher) {
        const { observer } = watcher;
        return watcher.mightSee(this.walk.at) && !this.camouflaged && this.walk.isOn(observer) &&
            sees(this.world, observer, watcher.pose, this.walk.at);
    }

    judge() {
        for (const watcher of this.watchers) {
            watcher.seenFor = this.isSeenBy(watcher) ? watcher.seenFor + 1 : 0;
            if (watcher.seenFor > 0 && this.outcome === 'playing') this.spottedBy(watcher);
        }
        if (this.outcome !== 'playing' || !same(this.walk.at, this.world.level.goal)) return;
        const { missing } = this;
        if (missing.length > 0) this.message = this.world.isSecondVersion ? `You still need ${listOf(missing)}.` : 'Take every objective first.';
        else this.end('won', `You reached the goal in ${this.walk.tick} ticks${this.alarms ? '' : ', with no alarm'}.`);
    }

    /** @param {Watcher} watcher */
    spottedBy(watcher) {
        const { type, id, range } = watcher.observer;
        const { at } = this.walk;
        if (watcher.seenFor === 1) ++this.alarms;
        if (type === 'camera') {
            this.message = `Camera ${id} sounds the alarm! Get out of its sight.`;
            this.makeNoise(at, LOUDNESS.alarm);
            if (watcher.seenFor >= CAMERA_PATIENCE) this.end('lost', `Camera ${id} saw you for too long, and fired.`);
        } else if (!this.chase || Math.hypot(watcher.cell[0] - at[0], watcher.cell[1] - at[1]) < 2) {
            this.end('lost', `Guard ${id} ${this.chase ? 'caught' : 'saw'} you.`);
        } else {
            this.message = `Guard ${id} is after you!`;
            watcher.hear(new Noise(this.world, at, 3 * range), 2);
        }
    }

    /** @param {'won' | 'lost'} outcome @param {string} message */
    end(outcome, message) {
        this.outcome = outcome;
        this.message = message;
    }

    /** @param {number} floor @returns {Actor[]} */
    actorsOn(floor) {
        return this.watchers.filter(({ observer }) => observer.floor === floor).map((watcher) => {
            const { observer, pose, errand, seenFor, clock } = watcher;
            const mood = !this.walk.isOn(observer) ? 'off' : seenFor > 0 ? 'alert' : errand ? 'curious' : 'calm';
            return { observer, pose, mood, next: errand ? undefined : poseAt(observer, clock + 1) };
        });
    }
}
