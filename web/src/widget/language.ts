/** The languages that the elements speak. `no` is Norwegian Bokmål. */
const LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "sv", "da", "no", "fi", "is"] as const;

export type Language = (typeof LANGUAGES)[number];

/** The language of a tag such as `de-CH` or `nb_NO`, or English if the elements do not speak it. */
export function languageOf(tag = ""): Language {
  const code = tag
    .toLowerCase()
    .replace(/[-_].*/, "")
    .replace(/^n[bn]$/, "no");
  return LANGUAGES.find((language) => language === code) ?? "en";
}

/** Puts the value where the text has a name in braces. */
export function fill(text: string, value: string): string {
  return text.replace(/\{(query|count|name|value)\}/g, () => value);
}
