// An arena at each moment of its run: where everyone is, what the enemies see, and how their meters stand.

/**
 * @typedef {{range: number, fov: number, route: number[][], loop?: boolean}} Enemy
 * @typedef {{time: number, enemy: number, pickup?: number}} Action
 * @typedef {{type: string, time: number, uses?: number}} Skill
 * @typedef {{bounds: number[][], start: number[], goal: {at: number[], radius: number}, time_limit?: number,
 *     alert: {fill: number, drain: number}, obstacles: {polygon: number[][], blocks: string[]}[], enemies: Enemy[],
 *     skills: Skill[], pickups: {at: number[], radius: number, skill: Skill}[],
 *     run?: {path: number[][], actions: Action[]}}} Arena
 */

export const STEPS_A_SECOND = 100;
const RADIANS = Math.PI / 180;

/** What follows the second in rows that each begin with one. @param {number[][]} rows @param {number} second */
function between(rows, second) {
    const next = rows.findIndex(([time]) => time > second);
    if (next < 1) return rows[next === 0 ? 0 : rows.length - 1].slice(1);
    const [[from, ...a], [to, ...b]] = [rows[next - 1], rows[next]];
    return a.map((value, i) => value + ((b[i] - value) * (second - from)) / (to - from));
}

export class Replay {
    /** @param {Arena} arena */
    constructor(arena) {
        this.arena = arena;
        const screens = arena.obstacles.filter(({ blocks }) => blocks.includes('sight')).map(({ polygon }) => polygon);
        this.screens = [arena.bounds, ...screens].flatMap((polygon) => polygon.map((corner, i) => [corner, polygon[(i + 1) % polygon.length]]));
        this.path = arena.run?.path ?? [[0, ...arena.start]];
        this.seconds = arena.run ? this.path[this.path.length - 1][0] : arena.time_limit ?? 30;
        this.steps = Math.ceil(this.seconds * STEPS_A_SECOND);

        this.goneAt = arena.enemies.map(() => Infinity);
        const own = arena.skills.filter(({ type }) => type === 'takedown').map((skill) => ({ ...skill }));
        for (const { time, enemy, pickup } of [...(arena.run?.actions ?? [])].sort((a, b) => a.time - b.time)) {
            const skill = pickup === undefined ? own.find(({ uses }) => uses !== 0) : arena.pickups[pickup]?.skill;
            if (skill?.uses && pickup === undefined) skill.uses -= 1;
            if (skill) this.goneAt[enemy] = time + skill.time;
        }
        this.meters = arena.enemies.map((enemy) => this.metersOf(enemy));
    }

    /** @param {number} second */
    playerAt(second) { return between(this.path, second); }

    /** x, y and facing. @param {Enemy} enemy @param {number} second */
    static poseOf({ route, loop }, second) {
        const period = route[route.length - 1][0];
        return between(route, loop && period > 0 ? second % period : second);
    }

    /** How far sight goes from a place, up to a distance. @param {number} x @param {number} y @param {number} degrees @param {number} most */
    reach(x, y, degrees, most) {
        const [dx, dy] = [Math.cos(degrees * RADIANS), Math.sin(degrees * RADIANS)];
        let least = most;
        for (const [[ax, ay], [bx, by]] of this.screens) {
            const turn = dx * (by - ay) - dy * (bx - ax);
            const along = ((ax - x) * (by - ay) - (ay - y) * (bx - ax)) / turn;
            const across = ((ax - x) * dy - (ay - y) * dx) / turn;
            if (along >= 0 && along < least && across >= 0 && across <= 1) least = along;
        }
        return least;
    }

    /** The outline of all that an enemy sees within a distance. @param {Enemy} enemy @param {number} second @param {number} most */
    viewOf(enemy, second, most) {
        const [x, y, facing] = Replay.poseOf(enemy, second);
        const rays = Math.ceil(enemy.fov * 2) + 1;
        return [[x, y], ...Array.from({ length: rays + 1 }, (_, ray) => {
            const degrees = facing + enemy.fov * (ray / rays - 0.5);
            const reach = this.reach(x, y, degrees, most);
            return [x + Math.cos(degrees * RADIANS) * reach, y + Math.sin(degrees * RADIANS) * reach];
        })];
    }

    /** @param {Enemy} enemy */
    metersOf(enemy) {
        let meter = 0;
        return Float32Array.from({ length: this.steps + 1 }, (_, step) => {
            const [[x, y, facing], [px, py]] = [Replay.poseOf(enemy, step / STEPS_A_SECOND), this.playerAt(step / STEPS_A_SECOND)];
            const [away, degrees] = [Math.hypot(px - x, py - y), Math.atan2(py - y, px - x) / RADIANS];
            const aside = Math.abs(((((degrees - facing) % 360) + 540) % 360) - 180);
            const seen = aside <= enemy.fov / 2 && this.reach(x, y, degrees, enemy.range) >= away;
            const { fill, drain } = this.arena.alert;
            meter = Math.min(1, Math.max(0, meter + 1 / STEPS_A_SECOND / (seen ? fill : -drain)));
            return meter;
        });
    }
}
