// Links the calls of page.h to the object that worker.js gives the module. Emscripten pastes these
// functions into its own code, and the C code waits for those that return a promise.
mergeInto(LibraryManager.library, {
  page_measure: function () {
    const values = arguments;
    return Asyncify.handleAsync(() => Module['page'].measure(...values));
  },
  page_draw: function () {
    const values = arguments;
    return Asyncify.handleAsync(() => Module['page'].draw(...values));
  },
  page_show_source: function () {
    Module['page'].showSource(...arguments);
  },
  page_show_thumbnail: function () {
    Module['page'].showThumbnail(...arguments);
  },
  page_show_array: function () {
    Module['page'].showArray(...arguments);
  },
  page_show_guess: function () {
    Module['page'].showGuess(...arguments);
  },
  page_show_bitmap: function () {
    Module['page'].showBitmap(...arguments);
  },
  page_show_frame: function () {
    Module['page'].showFrame(...arguments);
  },
});
