import { words } from "./words.ts";

export const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

export function titleBar(title: string, onclick: () => void): HTMLElement {
  const close = element("button", { className: "host-button", ariaLabel: words.close, onclick }, "✕");
  return element("h2", { className: "host-title" }, title, close);
}

export function showDialog(title: string, content: (close: () => void) => Node): void {
  const dialog = element("dialog", { className: "host-dialog", ariaLabel: title, onclose: () => dialog.remove() });
  const close = () => dialog.close();
  dialog.append(titleBar(title, close), content(close));
  document.body.append(dialog);
  dialog.showModal();
}

export const showAlert = (title: string, message: string): void => showDialog(title, () => element("p", {}, message));

const TOAST_MS = 5000;
let toastTimer: number | undefined;

export function showToast(title: string, message: string): void {
  byId("toast").textContent = `${title}\n${message}`.trim();
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => byId("toast").replaceChildren(), TOAST_MS);
}
