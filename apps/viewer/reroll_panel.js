// The panel under the mission graph, which shows the command for the room that was last clicked.

import { byId, setText } from './dom.js';
import { rerollOf } from './reroll.js';

/** @import {Room} from './types.js' */
/** @import {World} from './world.js' */

/** A browser may keep the clipboard from a page, so the command is also selected for the user's own keys. */
async function copy() {
    const command = byId('reroll-command');
    getSelection()?.selectAllChildren(command);
    try {
        await navigator.clipboard.writeText(command.textContent ?? '');
        setText('reroll-copy', 'Copied');
    } catch {
        setText('reroll-copy', 'Selected');
    }
}

/** Opens the panel on the room of the start, and returns what turns it to another. @param {World} world */
export function rerollPanel(world) {
    /** @param {Room} [room] */
    function show(room) {
        const reroll = room && rerollOf(world.level, room.id);
        if (!reroll) return;
        byId('reroll').hidden = false;
        setText('reroll-title', `Throw room ${room.id} again`);
        setText('reroll-command', reroll.command);
        setText('reroll-note', `Click a room for its command. ${reroll.note}`);
        setText('reroll-copy', 'Copy');
    }
    byId('reroll-copy').addEventListener('click', copy);
    show(world.roomAt(world.level.start) ?? world.rooms[0]);
    return show;
}
