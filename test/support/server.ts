import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { WEB_FOLDER } from "../../src/scripts/build-web.ts";

export interface ServeOptions {
  folder?: string;
  /** Begins and ends with a slash. Nothing is served outside it. */
  subPath?: string;
  /** A content security policy to send with the solver's script. */
  workerPolicy?: string;
}

export type Site = Awaited<ReturnType<typeof serve>>;

/** Serves the production bundle on a free loopback port. `url` ends with a slash. */
export async function serve({ folder = WEB_FOLDER, subPath = "/", workerPolicy }: ServeOptions = {}) {
  const files = sirv(folder, { dev: true });
  /** Every path that was asked for. */
  const asked: string[] = [];
  const server = createServer((request, response) => {
    asked.push(request.url!);
    if (!request.url?.startsWith(subPath)) return void response.writeHead(404).end();
    request.url = request.url.slice(subPath.length - 1);
    if (workerPolicy && request.url.startsWith("/solver.")) response.setHeader("Content-Security-Policy", workerPolicy);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${subPath}`,
    asked,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}
