import type { Question, Reply } from "../protocol";

/** What `wasm/src/exports.rs` exports. */
interface Exports {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  answer(): number;
  answer_length(): number;
}

export type Library = (question: Question) => unknown;

export async function loadLibrary(): Promise<Library> {
  const response = await fetch("lexer.wasm");
  if (!response.ok) throw new Error("lexer.wasm did not load");
  // Streaming would need the host to know the type of a .wasm file.
  const { instance } = await WebAssembly.instantiate(await response.arrayBuffer());
  const wasm = instance.exports as unknown as Exports;
  // Memory moves when it grows, so each view is made after the call that gives its address.
  const view = (address: number, length: number): Uint8Array =>
    new Uint8Array(wasm.memory.buffer, address >>> 0, length);
  return (question) => {
    // Rust has no lone surrogates. The character that replaces one has the same length.
    const json = JSON.stringify(question, (_, value: unknown) =>
      typeof value === "string" ? value.toWellFormed() : value,
    );
    const bytes = new TextEncoder().encode(json);
    view(wasm.reserve(bytes.length), bytes.length).set(bytes);
    return JSON.parse(new TextDecoder().decode(view(wasm.answer(), wasm.answer_length())));
  };
}

/** Answers the page's questions, once `loading` has what that takes. */
export async function answerWith(loading: Promise<Library>): Promise<void> {
  const send = (reply: Reply): void => postMessage(reply);
  const fail = (error: unknown): void =>
    send({ failure: error instanceof Error ? error.message : String(error) });
  try {
    const library = await loading;
    addEventListener("message", ({ data }: MessageEvent<Question>) => {
      try {
        send({ answer: library(data) });
      } catch (error) {
        fail(error);
      }
    });
    send({ ready: true });
  } catch (error) {
    fail(error);
  }
}
