import { ScriptTag, whenParsed } from "../widget/script";
import { defineRecommendations } from "./element";

const script = new ScriptTag();

// Only now, so that an element finds its template among its children.
whenParsed(() => defineRecommendations(script.defaults));
