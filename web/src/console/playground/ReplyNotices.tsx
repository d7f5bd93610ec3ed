import type { Results } from "../../results/api/fetchResults";
import { sentence } from "../format";
import { Notice } from "../ui";

/** Says where the hits are not simply those of the words as typed. */
export function ReplyNotices({ results }: { results: Results }) {
  const { inexact, interpretation, spellcheck, redirect } = results;
  const phrases = interpretation?.parts.map(({ text, kind, applied = true }) => {
    if (kind === "ignored") return `“${text}” is ignored.`;
    return applied ? `“${text}” narrows the results.` : `“${text}” is left out, since no product has that.`;
  });
  return (
    <>
      <Notice tone="warning" title="This preview is not exact">
        {inexact && sentence(inexact.detail)}
      </Notice>
      <Notice>
        {spellcheck?.auto_spelling_correction &&
          spellcheck.corrected_query &&
          `Corrected to “${spellcheck.corrected_query}”.`}
      </Notice>
      <Notice>{phrases?.join(" ")}</Notice>
      <Notice>{redirect && `A campaign sends shoppers to ${redirect}`}</Notice>
    </>
  );
}
