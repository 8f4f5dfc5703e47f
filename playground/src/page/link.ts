// A link holds the enum and the text after its `#`, as JSON that is deflated and then in base64url.

import type { Work } from "../protocol";

const PREFIX = "#v1.";
/** A short link can inflate to a thousand times its size. */
const MOST_BYTES = 8_000_000;

export async function toFragment(work: Work): Promise<string> {
  const stream = new Blob([JSON.stringify(work)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws if the fragment is not one that `toFragment` makes. */
export async function fromFragment(fragment: string): Promise<Work> {
  if (!fragment.startsWith(PREFIX)) throw new Error("unknown format");
  const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new Error("too large");
      output.enqueue(chunk);
    },
  });
  const deflated = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]).stream();
  return toWork(
    await new Response(deflated.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit)).json(),
  );
}

/** Throws if the value has another shape. */
export function toWork(value: unknown): Work {
  const { source, text, name } = value as Record<string, unknown>;
  if (typeof source !== "string" || typeof text !== "string") throw new Error("no enum or no text");
  return typeof name === "string" ? { source, text, name } : { source, text };
}
