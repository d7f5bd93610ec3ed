import type { Kind, Login } from "./kinds";
import type { Source, SourceRequest } from "./sources";

/** What a source's form holds. `login` is a place in the kind's `logins`. */
export type SourceValues = Record<"url" | "minutes" | "login" | Login["fields"][number]["name"], string>;

export function valuesOf(source?: Source): SourceValues {
  return {
    url: source?.url ?? "",
    minutes: String(source?.every_minutes ?? 60),
    login: "0",
    username: "",
    password: "",
    client_id: "",
    client_secret: "",
    access_token: "",
  };
}

export function loginOf({ logins }: Kind, { login }: SourceValues): Login {
  return logins[Number(login)] ?? logins[0];
}

/** It has credentials only if some were typed, so that the stored ones are kept otherwise. */
export function requestOf(kind: Kind, values: SourceValues): SourceRequest {
  const typed = loginOf(kind, values).fields.map(({ name }) => [name, values[name]] as const);
  return {
    ...kind.request,
    url: values.url,
    every_minutes: Number(values.minutes),
    credentials: typed.some(([, value]) => value.trim()) ? Object.fromEntries(typed) : undefined,
  };
}
