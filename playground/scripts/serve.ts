import { context } from "esbuild";

export interface Server {
  url: string;
  close(): Promise<void>;
}

/** Serves dist/ to this machine alone. Port 0 is any free one. Without a port, it tries from 8000 up. */
export async function serve(port?: number): Promise<Server> {
  const esbuild = await context({});
  const served = await esbuild.serve({ servedir: "dist", host: "127.0.0.1", port });
  return { url: `http://127.0.0.1:${served.port}/`, close: () => esbuild.dispose() };
}
