import "./page.css";
import { articleCells } from "../../../src/jury/article.ts";
import { StandIn } from "../../stand-in/index.ts";
import { controlsOf } from "./controls.ts";
import { offerCsv } from "./csv.ts";
import { byId } from "./elements.ts";
import { guardKeyboard } from "./grid/keyboard.ts";
import { createMirror } from "./grid/mirror.ts";
import { createHost } from "./host.ts";
import { fetchAddOn } from "./project.ts";
import { language, words } from "./words.ts";

guardKeyboard();
document.documentElement.lang = language;
byId("banner").textContent = words.banner;
byId("open").textContent = words.open;
Object.assign(byId("language"), { textContent: words.otherLanguage.name, href: words.otherLanguage.link });

window.startPlayground = async (sheets = { [words.firstSheet]: articleCells(words.judge) }) => {
  const addOn = await fetchAddOn();
  const standIn = new StandIn(addOn, { sheets, locale: words.locale });
  const mirror = await createMirror(standIn, addOn.customFunctions);
  const host = createHost(standIn, mirror, addOn.functions);
  offerCsv(standIn, host);
  await host.open();
  return controlsOf(standIn, host);
};

// The driver starts the page itself, with sheets of its own.
if (!new URLSearchParams(location.search).has("driven")) await window.startPlayground();
