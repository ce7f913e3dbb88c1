// An observer in play. It keeps to its route until it hears something; then it goes to look, and comes back.

import { FINE, nearest, poseAt } from './sight.js';
import { boxAround, same, within } from './world.js';

/** @import {Cell, Observer, Pose} from './types.js' */
/** @import {Noise} from './noise.js' */

const LOOK_TICKS = 8;

export class Watcher {
    /** The tick of its route, which stands still while it is away. */
    clock = 0;
    /** For how many ticks on end it has seen the player. */
    seenFor = 0;
    /** @type {{pose: Pose, noise: Noise, trail: Cell[], looks: number, pace: number} | undefined} */
    errand;

    /** @param {Observer} observer */
    constructor(observer) {
        this.observer = observer;
        this.reach = boxAround(observer.route.map(([, x, y]) => [x, y]), observer.range + 1);
    }

    /** A quick test, which spares most of a large level's observers the exact one. @param {Cell} cell */
    mightSee([x, y, floor]) { return floor === this.observer.floor && (this.errand !== undefined || within(this.reach, x, y)); }

    get pose() { return this.errand?.pose ?? poseAt(this.observer, this.clock); }

    /** @returns {Cell} */
    get cell() {
        const { x, y } = this.pose;
        return [nearest(x), nearest(y), this.observer.floor];
    }

    /** @param {Noise} noise @param {number} pace Cells a tick. */
    hear(noise, pace = 1) {
        if (this.observer.type !== 'guard' || this.observer.floor !== noise.at[2]) return;
        if (noise.distanceTo(this.cell) === Infinity) return;
        this.errand = { pose: this.pose, noise, trail: this.errand?.trail ?? [], looks: LOOK_TICKS, pace };
    }

    advance() {
        const { errand } = this;
        if (!errand) {
            ++this.clock;
        } else if (errand.looks === 0) {
            const back = errand.trail.pop();
            if (back) errand.pose = this.steppedTo(back);
            else this.errand = undefined;
        } else if (errand.noise.toward(this.cell)) {
            for (let i = 0; i < errand.pace; ++i) {
                const next = errand.noise.toward(this.cell);
                if (!next) break;
                // The way home needs none of the loops that later noises have drawn it into.
                const loop = errand.trail.findIndex((cell) => same(cell, next));
                if (loop < 0) errand.trail.push(this.cell);
                else errand.trail.length = loop;
                errand.pose = this.steppedTo(next);
            }
        } else {
            --errand.looks;
            errand.pose = { ...errand.pose, facing: errand.pose.facing + (360 * FINE) / LOOK_TICKS };
        }
    }

    /** @param {Cell} to @returns {Pose} */
    steppedTo([x, y]) {
        const [fromX, fromY] = this.cell;
        const degrees = Math.round((Math.atan2(y - fromY, x - fromX) * 180) / Math.PI);
        return { x: x * FINE, y: y * FINE, facing: degrees * FINE };
    }
}
