import { useState } from "react";
import { useIndex } from "../session";

/** The keys of the suggestions that were dismissed in this browser, and the way to change them. */
export function useDismissed(): [Set<string>, (keys: string[]) => void] {
  const item = `aisle.dismissed-synonyms.v1.${useIndex()}`;
  const [keys, setKeys] = useState(() => read(item));
  const change = (changed: string[]) => {
    setKeys(changed);
    try {
      localStorage.setItem(item, JSON.stringify(changed));
    } catch {
      // With no room to store them, they stay dismissed until the page is left.
    }
  };
  return [new Set(keys), change];
}

function read(item: string): string[] {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(item) ?? "[]");
    return Array.isArray(stored) ? stored.map(String) : [];
  } catch {
    return []; // Damaged, so every suggestion shows again.
  }
}
