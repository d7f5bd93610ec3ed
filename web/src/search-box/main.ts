import { ScriptTag, whenParsed } from "../widget/script";
import { BOX_TAG, defineSearchBox } from "./element";

const script = new ScriptTag();
defineSearchBox(script.defaults);
whenParsed(() => {
  if (!document.querySelector(BOX_TAG)) script.place(document.createElement(BOX_TAG));
});
