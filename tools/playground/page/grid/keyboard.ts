// Univer takes the keyboard whenever its selection moves. While one of the add-on's pages has it, only the user may.

const inFrame = () => document.activeElement instanceof HTMLIFrameElement;
const release = () => (document.activeElement as HTMLElement | null)?.blur();

export function focusGrid(): void {
  release();
  document.querySelector<HTMLElement>("#grid [contenteditable]")?.focus();
}

export function guardKeyboard(): void {
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (!inFrame()) focus.call(this, options);
  };
  addEventListener("pointerdown", () => inFrame() && release(), { capture: true });
  // A closing dialog hands the focus back to Univer's editor, but not the caret.
  addEventListener("close", focusGrid, { capture: true });
}
