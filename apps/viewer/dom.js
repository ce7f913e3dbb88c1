// All text reaches the page through here or through a canvas, so none of a level's words is ever read as markup.

/** @param {string} id */
export function byId(id) {
    const found = document.getElementById(id);
    if (!found) throw new Error(`the page has no #${id}`);
    return found;
}

/** @param {string} id */
export const inputById = (id) => /** @type {HTMLInputElement} */ (byId(id));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string} className @param {...(Node | string)} children
 */
export function make(tag, className, ...children) {
    const element = document.createElement(tag);
    if (className) element.className = className;
    element.append(...children);
    return element;
}

/** @param {() => void} action @param {...(Node | string)} children */
export function button(action, ...children) {
    const element = make('button', '', ...children);
    element.addEventListener('click', action);
    return element;
}

/** Leaves the same words alone, which a screen reader would read out again. @param {string} id @param {string} text */
export function setText(id, text) {
    if (byId(id).textContent !== text) byId(id).textContent = text;
}
