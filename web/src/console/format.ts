export function formatNumber(number: number): string {
  return number.toLocaleString("en");
}

export function formatMoney(amount: number, currency: string): string {
  return amount.toLocaleString("en", { style: "currency", currency });
}

/** "1 product", "2,000 products". */
export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(number)} ${number === 1 ? noun : plural}`;
}

const MOST_NAMED = 12;

/** "a, b, c", or for a long list its first names "and 2,000 more". */
export function some(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${formatNumber(more)} more` : "");
}

/** The API's messages begin in lower case, and have no full stop. One that begins with an address or a file keeps its case. */
export function sentence(message: string): string {
  return message.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase()).replace(/[^.?!]$/, "$&.");
}

export function formatTime(time: string): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return count(bytes, "byte");
  const [size, unit] = bytes < 1e6 ? [1e3, "KB"] : bytes < 1e9 ? [1e6, "MB"] : [1e9, "GB"];
  return `${(bytes / size).toFixed(1)} ${unit}`;
}
