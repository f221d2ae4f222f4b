// The page's side of the worker. Only the newest job matters, so a slow one gives way to it.
import wasm from 'module.wasm';
import workerText from 'worker.txt';
import { failure } from './outcome.js';
import { decodeRaster } from './raster.js';
import { decodeSvg } from './svg.js';

/** A job that has run this long is ended when a newer one waits. */
const PATIENCE_MS = 1500;

const workerAddress = URL.createObjectURL(new Blob([workerText], { type: 'text/javascript' }));

/** @typedef {{job: Job, resolve: (outcome: Outcome | null) => void}} Ticket */

/** @type {Ticket | null} */
let running = null;
/** @type {Ticket | null} */
let waiting = null;
let startedAt = 0;
let timer = 0;
let worker = startWorker();

function startWorker() {
  const started = new Worker(workerAddress);
  started.postMessage({ wasm });
  started.onerror = ({ message }) => crash(message);
  started.onmessage = async ({ data }) => {
    if (data.request) {
      const { kind, bytes, drawing } = data.request;
      const answer =
        kind === 'SVG' ? decodeSvg(bytes, drawing) : decodeRaster(kind, bytes, drawing);
      started.postMessage({ answer: await answer });
    } else if (data.outcome) {
      finish(data.outcome);
    } else {
      crash(data.crash);
    }
  };
  return started;
}

/** @param {Outcome | null} outcome */
function finish(outcome) {
  clearTimeout(timer);
  running?.resolve(outcome);
  running = waiting;
  waiting = null;
  startedAt = performance.now();
  if (running) {
    worker.postMessage({ job: running.job });
  }
}

/** @param {Outcome | null} outcome */
function restart(outcome) {
  worker.terminate();
  worker = startWorker();
  finish(outcome);
}

/** @param {string} cause */
function crash(cause) {
  if (running) {
    restart(failure([`the browser stopped the conversion: ${cause}`]));
  }
}

/**
 * @param {string[]} words "convert" and the command's arguments, or another task of page.h.
 * @param {Input[]} inputs
 * @returns {Promise<Outcome | null>} null if a newer job has taken its place.
 */
export function runCommand(words, inputs) {
  return new Promise((resolve) => {
    waiting?.resolve(null);
    const job = { words, inputs: inputs.map(({ name, bytes }) => ({ name, bytes })) };
    waiting = { job, resolve };
    clearTimeout(timer);
    if (running) {
      timer = setTimeout(() => restart(null), startedAt + PATIENCE_MS - performance.now());
    } else {
      finish(null);
    }
  });
}
