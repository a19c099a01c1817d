// Serves a built site to this machine alone.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import sirv from "sirv";

export interface Served {
  url: string;
  server: Server;
}

/** Port 0 means any that is free. `prefix` is the base path, with a slash at each end. */
export async function serve(folder: string, port: number, prefix = "/"): Promise<Served> {
  const files = sirv(folder, { dev: true, etag: true, extensions: ["html"] });
  const server = createServer((request, response) => {
    if (request.url?.startsWith(prefix)) {
      request.url = request.url.slice(prefix.length - 1);
      files(request, response);
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    server,
    url: `http://127.0.0.1:${(server.address() as { port: number }).port}${prefix}`,
  };
}
