// Runs the C code off the page's thread: a new instance for each job, as a shell would start one.
import { failure } from './outcome.js';
import { DAMAGED, decodeRaster } from './raster.js';

const OUTPUT = '/tmp/output';

/** @type {Promise<WebAssembly.Module>} */
let compiled;
/** @type {(answer: Decoded) => void} */
let takeAnswer;

/**
 * A worker has no DOM for an SVG, and WebKit lets it decode no image in a page from the disk.
 * @param {string} kind
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {Drawing} [drawing] Without one, the file is measured.
 * @returns {Promise<Decoded>}
 */
async function decode(kind, bytes, drawing) {
  const answer = kind === 'SVG' ? null : await decodeRaster(kind, bytes, drawing);
  if (answer && answer.result !== DAMAGED) {
    return answer;
  }
  postMessage({ request: { kind, bytes, drawing } });
  return new Promise((resolve) => (takeAnswer = resolve));
}

/**
 * The calls of page.h. Every argument is a number or a pointer.
 * @param {EmscriptenModule} c
 * @param {Outcome} outcome
 * @returns {Record<string, (...values: number[]) => unknown>}
 */
function pageCalls(c, outcome) {
  /** @type {(pointer: number, size: number) => Uint8Array<ArrayBuffer>} */
  const bytes = (pointer, size) => c.HEAPU8.slice(pointer, pointer + size);
  /** @type {(pointer: number) => string} */
  const text = (pointer) => c.UTF8ToString(pointer);
  return {
    async measure(kind, data, size, measures) {
      const answer = await decode(text(kind), bytes(data, size));
      c.HEAPF64.set(answer.measures ?? [], measures / 8);
      return answer.result;
    },
    async draw(kind, data, size, index, window, lightIsInk, width, height, rgba) {
      const part = [...c.HEAPF64.subarray(window / 8, window / 8 + 4)];
      const drawing = { index, part, lightIsInk: lightIsInk !== 0, width, height };
      const answer = await decode(text(kind), bytes(data, size), drawing);
      c.HEAPU8.set(answer.rgba ?? [], rgba);
      return answer.result;
    },
    showSource(kind, warning, width, height) {
      outcome.inspection = { kind: text(kind), warning: text(warning), width, height };
    },
    showThumbnail(pixels, width, height) {
      const thumbnail = new ImageData(width, height);
      thumbnail.data.forEach((_, i) => {
        const level = pixels / 2 + 2 * (i >> 2) + (i % 4 === 3 ? 1 : 0);
        thumbnail.data[i] = c.HEAPU16[level] >> 8;
      });
      Object.assign(outcome.inspection ?? {}, { thumbnail });
    },
    showArray(name, length) {
      outcome.arrays.push({ name: new TextDecoder().decode(bytes(name, length)), guesses: [] });
    },
    showGuess(from, width, height, odds, isStated) {
      const guess = {
        from: text(from),
        size: `${width}x${height}`,
        odds,
        isStated: isStated !== 0,
      };
      outcome.arrays[outcome.arrays.length - 1].guesses.push(guess);
    },
    showBitmap(name, source, summary, recipe, width, height) {
      const words = { name: text(name), source: text(source), summary: text(summary) };
      outcome.bitmaps.push({ ...words, width, height, frames: [] });
      outcome.recipe ||= text(recipe);
    },
    showFrame(ink, mask, milliseconds) {
      const { frames, width, height } = outcome.bitmaps[outcome.bitmaps.length - 1];
      const size = width * height;
      frames.push({ ink: bytes(ink, size), mask: mask ? bytes(mask, size) : null, milliseconds });
    },
  };
}

/**
 * @param {Job} job
 * @returns {Promise<Outcome>}
 */
async function run({ words: [task, ...words], inputs }) {
  const wasm = await compiled;
  const outcome = failure([]);
  const c = await createModule({
    /** @type {(imports: WebAssembly.Imports, take: (made: unknown) => void) => object} */
    instantiateWasm(imports, take) {
      WebAssembly.instantiate(wasm, imports).then(take);
      return {};
    },
    printErr: (/** @type {string} */ line) => outcome.messages.push(line),
  });
  Object.assign(c, { page: pageCalls(c, outcome) });
  c.FS.mkdir('/inputs');
  c.FS.chdir('/inputs');
  inputs.forEach(({ name, bytes }) => c.FS.writeFile(name, bytes, { canOwn: true }));

  const all = [task, ...(task === 'convert' ? ['-o', OUTPUT] : []), ...words];
  const values = [new TextEncoder().encode(`${all.join('\0')}\0`), all.length];
  try {
    outcome.status = await c.ccall('page_run', 'number', ['array', 'number'], values, {
      async: true,
    });
  } catch (error) {
    // The command has said why it exits, as it does when memory runs out.
    if (Object(error).name !== 'ExitStatus') {
      throw error;
    }
  }
  if (task === 'convert' && outcome.status === 0) {
    outcome.output = c.FS.readFile(OUTPUT);
  }
  return outcome;
}

onmessage = async ({ data }) => {
  if (data.wasm) {
    compiled = WebAssembly.compile(data.wasm);
  } else if (data.answer) {
    takeAnswer(data.answer);
  } else {
    postMessage({ outcome: await run(data.job) });
  }
};

onunhandledrejection = ({ reason }) => postMessage({ crash: String(reason) });
