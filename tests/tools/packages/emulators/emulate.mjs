// Usage: node emulate.mjs avr8js|rp2040js FLASH.bin MILLISECONDS
// Runs the firmware, and prints a line in hex for each transfer on I2C: the address, then the bytes.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(new URL('../../../../tools/web/', import.meta.url));

/** @type {number[]} */
let transfer = [];

function endTransfer() {
  console.log(transfer.map((byte) => byte.toString(16)).join(' '));
  transfer = [];
}

/**
 * An Uno, with the timer of millis().
 * @param {Buffer} image
 * @param {number} milliseconds
 */
function avr8js(image, milliseconds) {
  const avr = require('avr8js');
  const flash = new Uint8Array(32768);
  flash.set(image);
  const cpu = new avr.CPU(new Uint16Array(flash.buffer), 2048);
  new avr.AVRTimer(cpu, avr.timer0Config);
  const twi = new avr.AVRTWI(cpu, avr.twiConfig, 16e6);
  twi.eventHandler = {
    start: () => twi.completeStart(),
    connectToSlave: (address) => twi.completeConnect(transfer.push(address) > 0),
    writeByte: (byte) => twi.completeWrite(transfer.push(byte) > 0),
    stop: () => (endTransfer(), twi.completeStop()),
  };
  while (cpu.cycles < milliseconds * 16000) {
    avr.avrInstruction(cpu);
    cpu.tick();
  }
}

/**
 * A Pico at 125 MHz, whose flash starts with the stack's top and the first address.
 * @param {Buffer} image
 * @param {number} milliseconds
 */
function rp2040js(image, milliseconds) {
  const { rp2040, clock } = new (require('rp2040js').Simulator)();
  rp2040.flash.set(image);
  rp2040.core.SP = image.readUInt32LE(0);
  rp2040.core.PC = image.readUInt32LE(4) & ~1;
  const [i2c] = rp2040.i2c;
  i2c.onConnect = (address) => i2c.completeConnect(transfer.push(address) > 0);
  i2c.onWriteByte = (byte) => i2c.completeWrite(transfer.push(byte) > 0);
  i2c.onStop = () => (endTransfer(), i2c.completeStop());
  while (clock.nanos < milliseconds * 1e6) {
    clock.tick(rp2040.core.executeInstruction() * 8);
  }
}

const [emulator, path, milliseconds] = process.argv.slice(2);
({ avr8js, rp2040js })[emulator](readFileSync(path), Number(milliseconds));
