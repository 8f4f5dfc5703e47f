// Runs a program for wasm32-unknown-unknown: node wasm.mjs PROGRAM [SUBJECT FILE]
//
// Unit tests import nothing and cannot print, so one that fails shows as a trap with its name in the
// stack. The imports are for tests/differential/wasm.rs.

import { readFileSync } from "node:fs";

const [program, subject, path] = process.argv.slice(2);
const file = path === undefined ? new Uint8Array() : readFileSync(path);
Error.stackTraceLimit = 40;

/** @type {(start: number, length: number) => Uint8Array} */
const bytes = (start, length) =>
    new Uint8Array(/** @type {WebAssembly.Memory} */ (instance.exports.memory).buffer, start, length);

const host = {
    subject: () => Number(subject),
    file_length: () => file.length,
    /** @type {(start: number) => void} */
    read_file: (start) => bytes(start, file.length).set(file),
    /** @type {(descriptor: number, start: number, length: number) => void} */
    write: (descriptor, start, length) => {
        (descriptor === 1 ? process.stdout : process.stderr).write(bytes(start, length).slice());
    },
};

/** @type {WebAssembly.Instance} */
const instance = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(program)), { host });
const main = /** @type {(count: number, values: number) => number} */ (instance.exports.main);
try {
    process.exitCode = main(0, 0);
} catch (trap) {
    // Left uncaught, it would end the process before all output is written.
    console.error(trap);
    process.exitCode = 1;
}
