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
    mkdir(path: string): void;
    chdir(path: string): void;
    writeFile(path: string, bytes: Uint8Array, how: object): void;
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
  bytes: Uint8Array<ArrayBuffer>;
}

/** A way to read a C array. Lower odds are likelier. */
interface Guess {
  from: string;
  size: string;
  odds: number;
  /** The source gives this size. */
  isStated: boolean;
}

/** Without a name, it stands for all that the file holds. */
interface CArray {
  name: string;
  guesses: Guess[];
}

/** Controls by their names. A box that is not ticked is "". */
type Settings = Record<string, string>;

interface Message {
  kind: 'error' | 'warning' | 'hint';
  text: string;
  /** The control that it is about, or the option of a pair of them. */
  field?: string;
}

/** A file that the user has brought. */
interface Source extends Input {
  /** What to do before the command line can read it, if it is not on the disk under its name. */
  caveat: string;
  /** Until its bytes are read. */
  blob?: Blob;
  isText: boolean;
  /** What the user has set for each of its entries. It outlasts an edit of pasted text. */
  chosen: Settings[];
}

/** A row of the list: an image, one array of a file, or the images that are joined. */
interface Entry {
  sources: Source[];
  label: string;
  chosen: Settings;
  /** Missing until the file has been looked at. */
  inspection?: Inspection;
  picture?: HTMLElement;
  array?: CArray;
  /** Why no setting can make it convert. */
  refusal?: Message;
  /** The last conversion, and what it was of. */
  last?: { key: string; outcome: Outcome };
  /** As they are in the header; none if it is left out. */
  bitmaps: Bitmap[];
  messages: Message[];
}

/** Runs a task of page.h. It gives null if a newer request has taken over. */
type Run = (words: string[], inputs: Input[]) => Promise<Outcome | null>;

interface Job {
  words: string[];
  inputs: Input[];
}

interface Outcome {
  status: number;
  messages: string[];
  bitmaps: Bitmap[];
  arrays: CArray[];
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

/** `result` is as page.h says. */
interface Decoded {
  result: number;
  measures?: number[];
  rgba?: Uint8ClampedArray;
}
