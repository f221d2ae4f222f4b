/** Files that esbuild puts into the page. */
declare module 'module.wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
declare module 'worker.txt' {
  const text: string;
  export default text;
}
declare module '*.svg' {
  const text: string;
  export default text;
}

/** What emscripten gives the worker. */
interface EmscriptenModule {
  HEAPU8: Uint8Array<ArrayBuffer>;
  HEAPU16: Uint16Array;
  HEAPF64: Float64Array;
  UTF8ToString(pointer: number): string;
  ccall(
    name: string,
    result: string,
    types: string[],
    values: unknown[],
    how: object,
  ): Promise<number>;
  FS: {
    filesystems: { WORKERFS: object };
    mkdir(path: string): void;
    chdir(path: string): void;
    mount(system: object, options: object, path: string): void;
    readFile(path: string): Uint8Array<ArrayBuffer>;
  };
}
declare function createModule(settings: object): Promise<EmscriptenModule>;

/** What emscripten gives module/imports.js. */
declare function mergeInto(library: object, calls: Record<string, Function>): void;
declare const LibraryManager: { library: object };
declare const Asyncify: { handleAsync(start: () => Promise<number>): number };
declare const Module: { page: Record<string, Function> };

interface Size {
  width: number;
  height: number;
}

interface Frame {
  /** A byte of 0 or 1 for each pixel. */
  ink: Uint8Array;
  mask: Uint8Array | null;
  milliseconds: number;
}

interface Bitmap extends Size {
  name: string;
  /** The name of its first file. */
  source: string;
  summary: string;
  frames: Frame[];
}

/** What bmp2glcd finds a file to be. The size is 0x0 if it cannot read it. */
interface Inspection extends Size {
  kind: string;
  warning: string;
  thumbnail?: ImageData;
}

/** A file, under a name that no other has. */
interface Input {
  name: string;
  data: Blob;
}

interface Job {
  words: string[];
  inputs: Input[];
}

interface Outcome {
  status: number;
  messages: string[];
  bitmaps: Bitmap[];
  /** The command that prints the output. */
  recipe: string;
  output: Uint8Array<ArrayBuffer>;
  inspection?: Inspection;
}

/** A part of a frame, in the file's pixels, and the size to draw it at. */
interface Drawing extends Size {
  index: number;
  part: number[];
  lightIsInk: boolean;
}

/** A worker has no DOM, so it asks the page to measure an SVG, or to draw it. */
interface SvgRequest {
  svg: Uint8Array<ArrayBuffer>;
  drawing?: Drawing;
}

/** `result` is as page.h says. */
interface Decoded {
  result: number;
  measures?: number[];
  rgba?: Uint8ClampedArray;
}
