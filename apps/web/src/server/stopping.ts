import type { Server } from 'node:http';

const GRACE_MS = 5000;

/** Ends the process on SIGINT or SIGTERM, once the requests under way are answered or their time is up. */
export function stopOnSignal(server: Server, cleanUp: () => Promise<void>): void {
  let underWay = 0;
  // `close` alone also waits for connections that a browser opened ahead and never used.
  const hangUpIfDone = (): void => {
    if (!server.listening && underWay === 0) server.closeAllConnections();
  };
  server.on('request', (_, response) => {
    underWay++;
    response.once('close', () => {
      underWay--;
      hangUpIfDone();
    });
  });
  for (const signal of ['SIGINT', 'SIGTERM']) {
    // Ctrl-C arrives twice under a package manager, from the terminal and from it.
    process.on(signal, () => {
      if (!server.listening) return;
      server.close(() => cleanUp().finally(() => process.exit(0)));
      hangUpIfDone();
      setTimeout(() => server.closeAllConnections(), GRACE_MS);
    });
  }
}
