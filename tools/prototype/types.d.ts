// What emscripten provides.
declare const Asyncify: any, LibraryManager: any, Module: any;
declare function createModule(options: object): Promise<unknown>;
declare function mergeInto(library: object, functions: object): void;
