// The player's way through the locks and items, as src/stealth/replay.cpp judges it. It knows of no danger.

import { after, wayInto } from './world.js';

/** @import {Hazard, Item, Lock, Observer} from './types.js' */
/** @import {World} from './world.js' */

export class Walk {
    tick = 0;
    /** Keys in hand and switches worked. @type {Map<string, {number: number, uses: number, lastUsed: number, consumed: boolean}>} */
    held = new Map();
    /** @type {Set<Item>} */
    taken = new Set();
    /** Doors opened, secrets found and floors fallen. @type {Set<Lock>} */
    changed = new Set();
    /** @type {Set<Hazard>} */
    disarmed = new Set();
    enteredBy = '.';
    /** The latest step into any lock but a secret door. @type {{lock?: Lock, tick: number}} */
    lastEntry = { tick: 0 };

    /** @param {World} world */
    constructor(world) {
        this.world = world;
        this.at = world.level.start;
    }

    /** Plays one character of a run. @param {string} step */
    follow(step) {
        ++this.tick;
        if (step === 'x') this.use();
        else if (step !== '.') this.move(step);
    }

    /** Takes the item or works the switch here, and returns it. */
    use() {
        const item = this.world.itemAt(this.at);
        if (!item || (this.taken.has(item) && item.kind !== 'switch')) return undefined;
        if (item.kind === 'key' || item.kind === 'switch') {
            const { number, uses } = this.holding(item.name);
            this.held.set(item.name ?? '', {
                number: number + (this.taken.has(item) ? 0 : 1),
                uses: uses + 1,
                lastUsed: this.tick,
                consumed: item.consumed ?? false,
            });
        }
        this.taken.add(item);
        return item;
    }

    /** Returns why the step cannot be made, or nothing once it has been. @param {string} step */
    move(step) {
        const { world } = this;
        const there = after(this.at, step);
        if (step === 'U' && world.terrain(this.at) !== '<') return 'No stairs lead up from here.';
        if (step === 'D' && world.terrain(this.at) !== '>') return 'No stairs lead down from here.';
        if (!world.walkable(there)) return 'There is no way through.';
        const left = world.lockAt(this.at);
        const entered = world.lockAt(there);
        if (entered && entered !== left) {
            const refusal = this.refusal(entered, step, this.tick);
            if (refusal) return refusal;
            this.enteredBy = step;
            if (entered.kind !== 'secret') this.lastEntry = { lock: entered, tick: this.tick };
            this.open(entered);
        } else if (left?.kind === 'collapsing' && left !== entered && step === this.enteredBy) {
            this.changed.add(left);
        }
        this.at = there;
        return '';
    }

    /** Why a step into a lock at a tick would fail, if it would. @param {Lock} lock @param {string} step @param {number} tick */
    refusal(lock, step, tick) {
        if (this.changed.has(lock)) return lock.kind === 'collapsing' ? 'The way has collapsed.' : '';
        if (lock.kind === 'valve' && step !== wayInto(lock)) return 'This way is one-way, against you.';
        if (lock.kind === 'asymmetric' && step !== wayInto(lock)) return 'It opens from the other side.';
        const { uses, lastUsed } = this.holding(lock.switch);
        if (lock.kind === 'toggle' && (uses % 2 === 1) !== lock.open_when) return `Shut. Flip “${lock.switch}”.`;
        if (lock.kind === 'timed' && (uses === 0 || tick > lastUsed + (lock.ticks ?? 0))) {
            return `Shut. “${lock.switch}” opens it for ${lock.ticks} ticks.`;
        }
        // Any other lock shuts a timed one, even a door that stands open. Going back through the timed lock does not.
        if (lock.kind === 'timed' && this.lastEntry.tick > lastUsed && this.lastEntry.lock !== lock) {
            return `Shut. Come straight from “${lock.switch}”, through no other lock.`;
        }
        const needs = lock.needs ?? [];
        const missing = needs.find((name) => this.holding(name).number < needs.filter((each) => each === name).length);
        return missing === undefined ? '' : `Locked. It needs “${missing}”.`;
    }

    /** @param {Lock} lock */
    open(lock) {
        if (this.changed.has(lock) || !['door', 'asymmetric', 'secret'].includes(lock.kind)) return;
        this.changed.add(lock);
        for (const held of (lock.needs ?? []).map((name) => this.holding(name))) {
            if (held.consumed) --held.number;
        }
    }

    /** Whether a lock should be drawn open. @param {Lock} lock */
    standsOpen(lock) {
        if (lock.kind === 'toggle' || lock.kind === 'timed') return !this.refusal(lock, '.', this.tick + 1);
        return lock.kind !== 'collapsing' && this.changed.has(lock);
    }

    /** @param {string} [name] */
    holding(name = '') { return this.held.get(name) ?? { number: 0, uses: 0, lastUsed: 0, consumed: false }; }

    /** @param {Observer | Hazard} danger */
    isOn(danger) {
        if ('at' in danger && this.disarmed.has(danger)) return false;
        return !danger.disabled_by || this.holding(danger.disabled_by).uses === 0;
    }
}
