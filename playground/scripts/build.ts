// Builds the page into dist/, which any static host can serve.

import { spawnSync } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

const TARGET = "wasm32-unknown-unknown";
/** Formatting the generated code recurses once for each of its nested blocks. */
const STACK = "-Clink-arg=-zstack-size=16777216";

const options = ["--release", "--target", TARGET, "--target-dir", "target", "--", STACK];
const cargo = spawnSync("cargo", ["rustc", ...options], { cwd: "wasm", stdio: "inherit" });
if (cargo.status !== 0) {
  console.error(`The playground needs cargo and a target for WebAssembly: rustup target add ${TARGET}`);
  process.exit(1);
}

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { main: "src/main.ts", lexing: "src/workers/lexing.ts", drawing: "src/workers/drawing.ts" },
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  loader: { ".rs": "text" },
});
copyFileSync("src/index.html", "dist/index.html");
copyFileSync(`wasm/target/${TARGET}/release/lexer_playground.wasm`, "dist/lexer.wasm");
