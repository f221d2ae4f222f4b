// The functions that window.c calls. page.js puts the page's side of them into Module.page.
mergeInto(LibraryManager.library, {
  /** @param {number} pixels @param {number} palette @param {number} width @param {number} height */
  page_show: function (pixels, palette, width, height) {
    Module.page.show(Module.HEAPU8.subarray(pixels), Module.HEAPU8.subarray(palette), width, height);
  },
  page_ms: function () {
    return performance.now();
  },
  page_sleep__deps: ['$Asyncify'],
  /** @param {number} ms */
  page_sleep: function (ms) {
    Asyncify.handleSleep(/** @param {() => void} wake */ (wake) => setTimeout(wake, ms));
  },
  page_next_key: function () {
    return Module.page.keys.shift() || 0;
  },
  /** @param {number} _context @param {number} address */
  page_read: function (_context, address) {
    const byte = Module.page.eeprom[address];
    return typeof byte === 'number' ? byte : 0xff;
  },
  /** @param {number} _context @param {number} address @param {number} byte */
  page_write: function (_context, address, byte) {
    Module.page.eeprom[address] = byte;
  },
  page_commit: function () {
    Module.page.commit();
  },
});
