// SVG, drawn by the browser as an image: in one, no script runs and no link is followed.
import { DAMAGED, pixelsOf } from './raster.js';

const TOO_DEEP = -2;
const TOO_MANY_ELEMENTS = -3;
const DEEPEST = 256;
const MOST_ELEMENTS = 50000;
const NAMESPACE = 'http://www.w3.org/2000/svg';

/** @type {Record<string, number>} */
const PIXELS_PER_UNIT = { '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, pc: 16 };

/** @param {Uint8Array} bytes */
function parse(bytes) {
  let text = new TextDecoder().decode(bytes).trim();
  if (!text.includes(NAMESPACE)) {
    text = text.replace('<svg', `<svg xmlns="${NAMESPACE}"`);
  }
  const tree = new DOMParser().parseFromString(text, 'image/svg+xml');
  return tree.querySelector('parsererror') ? null : tree.documentElement;
}

/**
 * Counts the elements that would be drawn, as a few lines of <use> can stand for billions.
 * @param {Element} root
 * @returns {number} 0, or what is wrong.
 */
function checkLimits(root) {
  let count = 0;
  /** @type {[Element, number][]} */
  const waiting = [[root, 0]];
  for (let next; (next = waiting.pop());) {
    const [element, depth] = next;
    if (depth > DEEPEST || ++count > MOST_ELEMENTS) {
      return depth > DEEPEST ? TOO_DEEP : TOO_MANY_ELEMENTS;
    }
    const link = [...element.attributes].find((attribute) => attribute.localName === 'href');
    const used = link && root.ownerDocument.getElementById(link.value.trim().slice(1));
    for (const child of [...element.children, ...(used ? [used] : [])]) {
      waiting.push([child, depth + 1]);
    }
  }
  return 0;
}

/**
 * As the command does, this takes a percentage or an em for no size.
 * @param {Element} root
 */
function sizeOf(root) {
  const [width, height] = ['width', 'height'].map((side) => {
    const [, number, unit] = /^(.*?)([a-z%]*)$/.exec(root.getAttribute(side)?.trim() ?? '') ?? [];
    return Number(number) * PIXELS_PER_UNIT[unit] || 0;
  });
  const box = (root.getAttribute('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if ((width && height) || box.length !== 4) {
    return [width, height];
  }
  const scale = width / box[2] || height / box[3] || 1;
  return [box[2] * scale, box[3] * scale];
}

/**
 * @param {Element} root
 * @param {number} scale
 * @param {string} colour What currentColor stands for.
 */
function addressOf(root, scale, colour) {
  const [width, height] = sizeOf(root);
  if (!root.hasAttribute('viewBox')) {
    root.setAttribute('viewBox', `0 0 ${width} ${height}`);
  }
  root.setAttribute('width', String(Math.max(1, Math.round(width)) * scale));
  root.setAttribute('height', String(Math.max(1, Math.round(height)) * scale));
  const style = root.ownerDocument.createElementNS(NAMESPACE, 'style');
  style.textContent = `* { color: ${colour} !important }`;
  root.append(style);
  return `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(root))}`;
}

/**
 * An address for an <img>, of a file that has been measured.
 * @param {Uint8Array} bytes
 */
export function svgAddress(bytes) {
  const root = parse(bytes);
  return root ? addressOf(root, 256 / Math.max(...sizeOf(root)), 'black') : '';
}

/**
 * @param {Uint8Array} svg
 * @param {Drawing} [drawing] Without one, the file is measured.
 * @returns {Promise<Decoded>}
 */
export async function decodeSvg(svg, drawing) {
  try {
    const root = parse(svg);
    if (!root) {
      return { result: DAMAGED };
    }
    const size = sizeOf(root);
    if (!drawing) {
      return { result: checkLimits(root), measures: [...size, 1] };
    }
    const [x, y, width, height] = drawing.part;
    const [across, down] = [drawing.width / width, drawing.height / height];
    const [wide, high] = size.map((side) => Math.max(1, Math.round(side)));
    const image = new Image();
    image.src = addressOf(root, across, drawing.lightIsInk ? 'white' : 'black');
    await image.decode();
    const rgba = pixelsOf(image, drawing, [-x * across, -y * down, wide * across, high * down]);
    return { result: 0, rgba };
  } catch {
    return { result: DAMAGED };
  }
}
