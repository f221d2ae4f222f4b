/**
 * @param {string[]} messages
 * @returns {Outcome}
 */
export function failure(messages) {
  return { status: 1, messages, bitmaps: [], arrays: [], recipe: '', output: new Uint8Array() };
}
