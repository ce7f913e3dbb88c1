// A slider with buttons to play it and to step it.

import { byId, inputById, setText } from './dom.js';

export class Timeline {
    /** Has a fraction while it plays. */
    value = 0;
    playing = false;

    /** @param {string} id Of the slider, and the stem of its buttons' ids. @param {number} end @param {() => void} changed */
    constructor(id, end, changed) {
        this.id = id;
        this.end = end;
        this.changed = changed;
        this.slider = inputById(id);
        this.slider.max = String(end);
        this.slider.addEventListener('input', () => this.seek(this.slider.valueAsNumber));
        byId(`${id}-back`).addEventListener('click', () => this.seek(this.whole - 1));
        byId(`${id}-on`).addEventListener('click', () => this.seek(this.whole + 1));
        byId(`${id}-play`).addEventListener('click', () => this.toggle());
        this.slider.value = '0';
    }

    get whole() { return Math.floor(this.value); }

    /** @param {number} value */
    seek(value, playing = false) {
        this.value = Math.min(this.end, Math.max(0, value));
        this.playing = playing && this.value < this.end;
        this.slider.value = String(this.whole);
        setText(`${this.id}-play`, this.playing ? 'Pause' : 'Play');
        this.changed();
    }

    toggle() { this.seek(this.value >= this.end ? 0 : this.whole, !this.playing); }

    /** @param {number} amount */
    pass(amount) {
        if (this.playing) this.seek(this.value + amount, true);
    }

    /** @param {KeyboardEvent} event */
    key({ key }) {
        if (key === ' ') this.toggle();
        else if (key === 'ArrowLeft') this.seek(this.whole - 1);
        else if (key === 'ArrowRight') this.seek(this.whole + 1);
        else return false;
        return true;
    }
}
