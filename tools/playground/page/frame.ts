import type { Page } from "../../stand-in/execution.ts";
import type { BridgeSettings, Reply, Request } from "./bridge.ts";
import { element } from "./elements.ts";
import { fetchText } from "./project.ts";

interface Host {
  call(name: string, args: unknown[]): Promise<unknown>;
  close(): void;
  focus(): void;
}

// Google's flags, but for allow-same-origin, which here would let the page reach into the playground.
const SANDBOX = "allow-scripts allow-forms allow-popups allow-popups-to-escape-sandbox allow-modals allow-downloads";

const bridge = await fetchText("/bridge.js");
const hosts = new WeakMap<Element, Host>();

addEventListener("message", async ({ source, data, ports }: MessageEvent<Request>) => {
  const frame = [...document.querySelectorAll("iframe")].find(({ contentWindow }) => contentWindow === source);
  const host = frame && hosts.get(frame);
  if (!host) return;
  if (data.kind !== "call") return host[data.kind]();
  const reply: Reply = await host.call(data.name, data.args).then(
    (result) => ({ result }),
    (error) => ({ error: String(error) }),
  );
  ports[0].postMessage(reply);
});

/** A sandboxed frame that shows one of the add-on's pages, with `google.script` defined before its own scripts. */
export function frameFor(page: Page, settings: BridgeSettings, host: Host): HTMLIFrameElement {
  const script = element("script", {}, bridge);
  script.dataset.settings = JSON.stringify(settings);
  const frame = element("iframe", {
    title: page.title,
    srcdoc: page.html.replace(/^(\s*<!doctype[^>]*>)?/i, (doctype) => doctype + script.outerHTML),
    onload: () => frame.toggleAttribute("data-loaded", true),
  });
  frame.setAttribute("sandbox", SANDBOX);
  hosts.set(frame, host);
  return frame;
}
