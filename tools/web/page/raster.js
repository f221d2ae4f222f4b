// JPEG and WebP, decoded by the browser. The last files are kept, so that a change of one option
// does not decode a photo again.

export const DAMAGED = -1;
const MOST_KEPT = 4;

/**
 * @typedef {object} Opened
 * @property {number[]} measures The width, the height and the number of frames.
 * @property {(index: number) => Promise<ImageBitmap | VideoFrame>} frame
 * @property {() => void} close
 * @property {{key: string, answer: Decoded}} [last] What was drawn last.
 */

/** @type {Map<string, Opened>} */
const kept = new Map();

/** @param {Uint8Array} bytes */
function fingerprint(bytes) {
  let hash = 0;
  for (let i = 0; i < bytes.length; i++) {
    hash = Math.imul(hash ^ bytes[i], 16777619);
  }
  return `${bytes.length} ${hash}`;
}

/**
 * A browser with no ImageDecoder gives the first frame of an animation.
 * @param {string} kind
 * @param {Uint8Array<ArrayBuffer>} data
 * @returns {Promise<Opened>}
 */
async function open(kind, data) {
  const colorSpaceConversion = 'none';
  if (kind === 'WebP' && typeof ImageDecoder !== 'undefined') {
    const start = () => new ImageDecoder({ data, type: 'image/webp', colorSpaceConversion });
    /** @type {ImageDecoder | undefined} */
    let decoder;
    /** @param {number} frameIndex Firefox gives no frame again once it has been closed. */
    const frame = async (frameIndex) => {
      if (!decoder || frameIndex === 0) {
        decoder?.close();
        decoder = start();
      }
      await decoder.completed;
      return (await decoder.decode({ frameIndex })).image;
    };
    const first = await frame(0);
    const count = decoder?.tracks.selectedTrack?.frameCount ?? 1;
    const measures = [first.displayWidth, first.displayHeight, count];
    first.close();
    return { measures, frame, close: () => decoder?.close() };
  }
  const image = await createImageBitmap(new Blob([data]), { colorSpaceConversion });
  const measures = [image.width, image.height, 1];
  return { measures, frame: async () => image, close: () => image.close() };
}

/**
 * @param {string} kind
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
async function recall(kind, bytes) {
  const key = fingerprint(bytes);
  const file = kept.get(key) ?? (await open(kind, bytes));
  kept.delete(key);
  kept.set(key, file);
  for (const oldest of [...kept.keys()].slice(0, -MOST_KEPT)) {
    kept.get(oldest)?.close();
    kept.delete(oldest);
  }
  return file;
}

/**
 * @param {CanvasImageSource} image
 * @param {Size} size Of the result.
 * @param {[number, number, number, number]} place Where all of the image goes.
 */
export function pixelsOf(image, { width, height }, place) {
  /** @type {OffscreenCanvas} Older versions of WebKit have none, but a page has its like. */
  const canvas = globalThis.document
    ? Object.assign(Object(document.createElement('canvas')), { width, height })
    : new OffscreenCanvas(width, height);
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen) {
    throw new Error('the canvas is too large');
  }
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(image, ...place);
  return pen.getImageData(0, 0, width, height).data;
}

/**
 * @param {Opened} file
 * @param {Drawing} drawing
 * @returns {Promise<Decoded>}
 */
async function draw(file, drawing) {
  const image = await file.frame(drawing.index);
  const rgba = pixelsOf(image, drawing, [0, 0, drawing.width, drawing.height]);
  if (image instanceof ImageBitmap) {
    return { result: 0, rgba };
  }
  const result = Math.round((image.duration ?? 0) / 1000);
  image.close();
  return { result, rgba };
}

/**
 * @param {string} kind
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {Drawing} [drawing] Without one, the file is measured.
 * @returns {Promise<Decoded>}
 */
export async function decodeRaster(kind, bytes, drawing) {
  try {
    const file = await recall(kind, bytes);
    if (!drawing) {
      return { result: 0, measures: file.measures };
    }
    const key = `${drawing.index} ${drawing.width} ${drawing.height}`;
    if (file.last?.key !== key) {
      file.last = { key, answer: await draw(file, drawing) };
    }
    return file.last.answer;
  } catch {
    return { result: DAMAGED };
  }
}
