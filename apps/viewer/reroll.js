// The command that makes a level again, with another throw of one room.

/** @import {Level} from './types.js' */

/** The editions of each built-in set of levels. A level records only a name, so any other is taken for a file's. */
export const BUILT_IN_SETS = new Map([
    ['bank', [1, 2]], ['classic', [1]], ['compound', [1, 2]], ['dungeon', [1, 2]], ['mansion', [2]], ['museum', [2]],
    ['office', [2]], ['prison', [2]], ['stealth', [1, 2]],
]);

const LAST_THROW = 1_000_000;

/** A text as one word of a POSIX shell. @param {string} text */
export const quoted = (text) => (/^\w[\w@%+=:,./-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

/** A value that starts with a dash is joined to its option, or it would be read as one. @param {string} name @param {string} value */
const option = (name, value) => `${name}${value.startsWith('-') ? '=' : ' '}${quoted(value)}`;

/** @param {string} text @returns {unknown} */
function valueOf(text) {
    try {
        return JSON.parse(text);
    } catch {
        return text;
    }
}

/**
 * The throw that the overrides leave a room at. Each may set the number itself, or merge in or remove an object that holds it.
 * @param {string[]} overrides @param {number} id
 */
function throwOf(overrides, id) {
    const path = ['reroll', 'rooms', String(id)];
    let number = 0;
    for (const setting of overrides) {
        const [name] = setting.split('=', 1);
        const keys = name.split('.');
        if (!keys.every((key, i) => key === path[i])) continue;
        let value = valueOf(setting.slice(name.length + 1));
        for (const key of path.slice(keys.length)) {
            if (value !== undefined) value = value && typeof value === 'object' ? Reflect.get(value, key) : null;
        }
        if (value !== undefined) number = typeof value === 'number' ? value : 0;
    }
    return number;
}

/**
 * The command for a room, and what its reader must know. There is none for a level that was not generated.
 * @param {Level} level @param {number} id @returns {{command: string, note: string} | undefined}
 */
export function rerollOf({ seed, rules, fingerprint, guarded }, id) {
    if (!seed || !rules?.name || !fingerprint?.mission) return undefined;
    const { name, edition = 1, set = [] } = rules;
    const isBuiltIn = BUILT_IN_SETS.get(name)?.includes(edition);
    const source = isBuiltIn ? `${name}@${edition}` : `${name.startsWith('-') ? './' : ''}${name}.json`;
    const own = `reroll.rooms.${id}=`;
    const overrides = [...set.filter((each) => !each.startsWith(own)), own + ((throwOf(set, id) % LAST_THROW) + 1)];
    return {
        command: ['skulk generate', quoted(source), option('--seed', seed), ...overrides.map((each) => option('--set', each))].join(' '),
        note: (isBuiltIn ? `If the rules were a file of yours, put its path for ${source}.` : 'Run it in the folder of the rule file.') +
            (guarded ? ' Then run skulk guard again.' : ''),
    };
}
