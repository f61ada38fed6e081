import { startPlayground } from "./server.ts";

const USUAL_PORT = 8765;

try {
  const { url } = await startPlayground({ port: USUAL_PORT }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE") throw error;
    return startPlayground();
  });
  console.log(`The playground is at ${url} (in French: ${url}?lang=fr). Ctrl+C stops it.`);
} catch (error) {
  console.error(`The playground did not start: ${(error as Error).message}`);
  process.exitCode = 1;
}
