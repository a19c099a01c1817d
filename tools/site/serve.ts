// Serves build/site on the port that is its argument.
import { inCheckout } from "./book/places.ts";
import { serve } from "./book/server.ts";

const port = Number(process.argv[2]);
try {
  const { url } = await serve(inCheckout("build/site"), port);
  console.log(`The book is at ${url} (Ctrl+C stops the server)`);
} catch (error) {
  console.error(`error: cannot serve on port ${port}: ${(error as Error).message}`);
  console.error("Choose another with ./run site --port N, or 0 for any that is free.");
  process.exitCode = 1;
}
