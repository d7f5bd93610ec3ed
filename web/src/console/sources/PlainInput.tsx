import "./sources.css";
import type { ComponentProps } from "react";

/**
 * A field that browsers neither correct nor fill in. A secret is masked by style, because a password manager takes any
 * field of the type `password` on this site for the console's own login: it would fill that in, or offer to overwrite it.
 */
export function PlainInput({ isSecret, ...input }: ComponentProps<"input"> & { isSecret?: boolean }) {
  return (
    <input
      className={isSecret ? "masked" : undefined}
      autoComplete="off"
      autoCapitalize="none"
      autoCorrect="off"
      spellCheck={false}
      data-1p-ignore
      data-bwignore
      data-lpignore="true"
      {...input}
    />
  );
}
