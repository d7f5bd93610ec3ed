import { placeInWords, splitFinding, textInWords } from "./draft/wording";
import { sentence } from "./format";
import { labelOf } from "./products/form";

const ASK = "ask whoever runs Aisle for you";

/** Refusals that say nothing of the user's own data, by the part of the request that they name. */
const WHOLE = new Map([
  ["If-Match", "Someone else has changed the draft meanwhile, so nothing was saved. Try again."],
  ["id", "That no longer exists, or its address is wrong. Someone may have removed it."],
  ["parts", "The file has not arrived whole. Upload it again."],
]);

/** Advice for a program or an operator, and what a person can do in its place. Each ends its message or its sentence. */
const ADVICE: [RegExp, string][] = [
  [/ \(at `[^`]*`\)$/, ""],
  [/; change it with PUT or PATCH$/, "; choose another id, or edit that product"],
  [/; replace it with PUT, or add a variant .*$/, "; choose another id, or open that product and add a variant"],
  [
    /^no record (?:or product )?has the id (".*"); check it.*$/s,
    "no product has the id $1. Someone may have deleted it",
  ],
  [/; check the name, or publish it with `aisle build`$/, "; check the name, or upload a feed to make it"],
  [/; check it, or make one with `aisle keys create`$/, "; check it, or create another on the Keys page"],
  [/ If it does not, `aisle doctor` .*$/, ` If it does not, ${ASK}`],
  [/; run 'aisle deploy --semantic', or turn the setting off/, `; turn it off, or ${ASK} to install the model`],
  [/; run 'aisle deploy --search-memory [^']*', or /, `; ${ASK} for more memory, or `],
  [
    /; (?:on any machine, run aisle build|if the feed needs longer than Lambda allows,) .*$/,
    `; ${ASK} to build it on a machine of their own`,
  ],
  [/, run aisle sources pull on any machine$/, `, ${ASK} to pull it on a machine of their own`],
  [/, run aisle build with --force/, ", publish it anyway"],
  [/\bforce the pull\b/, "publish it anyway"],
  [/, import them with aisle interactions\./, `, ${ASK} to import them.`],
  [/ with the setting columns(?:, as \{.*\})?/, " under “Feed columns” in Settings"],
  [/^the setting columns /, "“Feed columns” in Settings "],
  [/is not an ISO 8601 date such as/, "is not a date such as"],
  [/is not a string$/, "must be text"],
];

const QUOTATION = /"(?:[^"\\]|\\.)*"/g;

/** A command, a flag, an HTTP method with its object, a variable of the environment, or a right on AWS. */
const TECHNICAL =
  /\baisle [a-z]+|(?<!\S)--[a-z]|\b(?:GET|PUT|POST|PATCH|DELETE)\b|\b(?:AWS_|AISLE_|TMPDIR)|\bs3:[A-Z]|\{/;

/**
 * A message of the API or the builder as a line for someone who has only the console. Such a message is
 * `field => cause; remedy`, and its remedy may be meant for a program or for the command line.
 */
export function plainly(message: string): string {
  const [field, text] = splitAtField(message);
  if (field === "token") return text.includes("viewer") ? "Only an admin may do this." : "Log in again.";
  const whole = WHOLE.get(field);
  if (whole) return whole;
  const advised = ADVICE.reduce((words, [advice, plain]) => words.replace(advice, plain), text);
  const words = textInWords(withoutTechnicalRemedy(advised));
  if (field === "store") return `Aisle’s storage has a problem: ${words}. What you did may not have been saved.`;
  const subject = subjectOf(field, words);
  return subject ? `${subject} ${words}${/[.?]$/.test(words) ? "" : "."}` : sentence(words);
}

/** A builder's message has no field, though it may quote an arrow. */
function splitAtField(message: string): [field: string, text: string] {
  const [field, text] = splitFinding(message);
  return /^[^\s"]*$|^[a-z_]+[.[]/.test(field) ? [field, text] : ["", message.replace(" => ", ": ")];
}

/** Drops the remedy from its first technical clause on. What is quoted is the user's own text, and decides nothing. */
function withoutTechnicalRemedy(text: string): string {
  const masked = text.replace(QUOTATION, (quotation) => "x".repeat(quotation.length));
  const remedy = masked.indexOf("; ");
  const found = remedy < 0 ? -1 : masked.slice(remedy).search(TECHNICAL);
  return found < 0 ? text : `${text.slice(0, masked.lastIndexOf("; ", remedy + found))}; ${ASK}`;
}

const THINGS = new Map([
  ["index", "The index"],
  ["record", "The product"],
  ["data", "This"],
  ["body", "This"],
  ["api_key", "The key"],
  ["draft", "The draft"],
  ["q", "The search"],
  ["fq", "The filter"],
  ["publication", "The publication"],
  ["from", "The publication"],
  ["to", "The publication"],
]);

/** What goes before the text: the subject of one that begins with its verb, or else the label of the field. */
function subjectOf(field: string, text: string): string {
  const beginsWithVerb = /^(is|has|must|may|needs|cannot|could|holds) /.test(text);
  const thing = THINGS.get(field);
  if (thing) return beginsWithVerb ? thing : "";
  if (field === "" || text.startsWith("no product has the id")) return "";
  const label = labelOf(field) ?? placeInWords(field);
  return beginsWithVerb && !label.includes(",") ? label : `${label}:`;
}
