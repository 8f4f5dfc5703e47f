// Times lexers that were built for WebAssembly: node race.mjs ROUNDS INPUT MODULE...
//
// The modules take turns. Prints a line for each: the checksum of its tokens, and its best CPU time in seconds.

import { readFileSync } from "node:fs";

const PAGE = 65536;

const [rounds, path, ...modules] = process.argv.slice(2);
const input = readFileSync(path);

/**
 * Loads a module, with the input in new pages of its memory, and gives a function that lexes it.
 * @param {string} file
 * @returns {() => bigint}
 */
function load(file) {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(file)));
    const memory = /** @type {WebAssembly.Memory} */ (exports.memory);
    const checksum = /** @type {(start: number, length: number) => bigint} */ (exports.checksum);
    const start = PAGE * memory.grow(Math.ceil(input.length / PAGE));
    new Uint8Array(memory.buffer).set(input, start);
    return () => checksum(start, input.length);
}

/** Unlike the wall clock, this stands still while another process runs. */
function cpuSeconds() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1e6;
}

const sides = modules.map(load).map((lex) => ({ lex, checksum: lex(), best: Infinity }));
for (let round = 0; round < Number(rounds); round++) {
    for (const side of sides) {
        const start = cpuSeconds();
        const checksum = side.lex();
        side.best = Math.min(side.best, cpuSeconds() - start);
        if (checksum !== side.checksum) {
            throw new Error("a lexer gives other tokens the second time");
        }
    }
}
for (const { checksum, best } of sides) {
    console.log(`${checksum} ${best}`);
}
