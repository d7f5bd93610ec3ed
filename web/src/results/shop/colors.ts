import { folded } from "./folding";

/** Each colour's names in the elements' languages. A name of four letters or more may end a compound: `dunkelblau`. */
const NAMES = {
  "#111": "black schwarz noir noire negro negra nero nera zwart svart sort musta svartur ink onyx",
  "#fff": "white weiss blanc blanche blanco blanca bianco bianca wit vit hvid hvit valkoinen hvitur",
  "#44484c": "charcoal anthracite anthrazit antracita antracite antraciet antracit graphite gunmetal",
  "#909498": "grey gray grau gris grigio grijs gra harmaa grar slate heather ash steel stone",
  "#1e2c50": "navy marine marino marin midnight indigo",
  "#2f6fd0": "blue blau bleu bleue azul blu blauw bla sininen blar denim cobalt",
  "#17808a": "teal petrol petrole petroleo petrolio",
  "#3cc5c0": "turquoise turkis turquesa turchese turkoois turkos turkoosi aqua",
  "#6b7038": "olive oliv oliva olijf oliven khaki kaki moss army",
  "#a5cdb0": "mint sage",
  "#2f8a4c": "green grun vert verte verde groen gron grøn grønn vihrea grænn forest emerald",
  "#f2cf35": "yellow gelb jaune amarillo giallo geel gul keltainen gulur",
  "#cfa233": "gold golden dore dorado oro goud guld gull kulta mustard ochre brass",
  "#ee8322": "orange naranja arancione oranje oransje oranssi",
  "#b3552f": "rust terracotta copper cognac bronze",
  "#74202f": "burgundy bordeaux burdeos wine maroon oxblood",
  "#cf2e2e": "red rot rouge rojo roja rosso rossa rood rod rød punainen rauður",
  "#f0a0bb": "pink rosa rose roze pinkki bleikur blush",
  "#7d4aa8": "purple lila violett violet morado viola paars lilla violetti plum",
  "#74502f": "brown braun marron brun marrone bruin ruskea brunn chocolate coffee walnut mocha",
  "#d6c09c": "beige beis sand tan camel taupe natural natur nude oak",
  "#f5eedc": "cream creme crema ecru ivory offwhite",
  "#c4c8cc": "silver silber argent plata argento zilver sølv hopea silfur",
};

const COLORS = Object.entries(NAMES).flatMap(([color, names]) => names.split(" ").map((name) => ({ name, color })));
const COLOR_FIELD = /(colou?rs?|farbe|couleur|colore|kleur|färg|farve|farge|väri|litur)$/i;
const MANY = /multi|bunt|mehrfarb|flerf|monivar|rainbow/;
const LIGHT = /\b(light|pale|sky|hell|clair|claro|chiaro|licht|ljus|lys|vaalea)/;
const DARK = /\b(dark|deep|dunkel|fonce|oscuro|scuro|donker|mork|mørk|tumma)/;

export function holdsColors(field: string): boolean {
  return COLOR_FIELD.test(field);
}

/** A CSS background for a colour's name, in stripes for `Black/White`. Undefined if the name tells no colour. */
export function swatchOf(value: string): string | undefined {
  const name = folded(value)
    .replace("ß", "ss")
    .replace(/off.white/, "offwhite");
  if (MANY.test(name)) return "conic-gradient(#cf2e2e,#f2cf35,#2f8a4c,#2f6fd0,#7d4aa8,#cf2e2e)";
  const colors = name.split(/[/&,+]| and /).flatMap((part) => colorOf(part) ?? []);
  if (colors.length === 0) return undefined;
  const share = 100 / colors.length;
  return `linear-gradient(135deg,${colors.map((color, place) => `${color} ${place * share}% ${(place + 1) * share}%`).join()})`;
}

/** The table's order decides between two names, so `navy blue` is navy. Else the browser may know one, as it does `coral`. */
function colorOf(name: string): string | undefined {
  const words: string[] = name.match(/\p{L}+/gu) ?? [];
  const shade = LIGHT.test(name) ? "#fff" : DARK.test(name) ? "#000" : undefined;
  const color =
    COLORS.find(({ name }) => words.includes(name))?.color ??
    COLORS.find(({ name }) => (name.length > 3 || shade) && words.some((word) => word.endsWith(name)))?.color ??
    words.find((word) => CSS.supports("color", `color-mix(in srgb,${word},red)`));
  return color && shade ? `color-mix(in srgb,${color} 60%,${shade})` : color;
}
