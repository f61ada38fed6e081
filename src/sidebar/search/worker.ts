import type { Found } from "../protocol.ts";
import { type Job, type Report, runJob } from "./slices.ts";

export type FromWorker =
  { readonly ready: true } | { readonly report: Report } | { readonly found: Found } | { readonly failure: string };

/** The worker's side: it takes one job, and then "stop". */
export function serveSearch(): void {
  const send = (message: FromWorker): void => postMessage(message);
  let stopped = false;
  self.onmessage = ({ data }: MessageEvent<Job | "stop">) => {
    if (data === "stop") stopped = true;
    else {
      runJob(
        data,
        () => stopped,
        (report) => send({ report }),
      ).then(
        (found) => send({ found }),
        (error) => send({ failure: String(error) }),
      );
    }
  };
  send({ ready: true });
}
