import { Link } from "react-router";
import { webAddress } from "../../shared/address";
import { useSearch } from "../state/useSearch";
import type { Results } from "./fetchResults";

/** Takes a phrase out where it stands as whole words, so that the size `m` does not take a letter of `mens`. */
function without(query: string, phrase: string): string {
  const spaced = ` ${query} `;
  const rest = spaced.includes(` ${phrase} `) ? spaced.replace(` ${phrase} `, " ") : spaced.replace(phrase, " ");
  return rest.replaceAll(/\s+/g, " ").trim();
}

/** Says where the hits are not simply those of the words as typed. */
export function Notices({ results }: { results: Results }) {
  const { search, linkTo } = useSearch();
  const { spellcheck, products, redirect } = results;
  const corrected = spellcheck?.corrected_query;
  const searched = (spellcheck?.auto_spelling_correction ? corrected : undefined) ?? search.q;
  const phrases = results.interpretation?.parts.filter(({ kind }) => kind !== "ignored") ?? [];
  const partial = products.filter((hit) => hit._missing_keywords?.length).length;
  return (
    <>
      {corrected && spellcheck.auto_spelling_correction && (
        <p className="notice">
          Showing results for <strong>{corrected}</strong>. Search instead for{" "}
          <Link to={linkTo({ ...search, exact: true, page: 1 })}>{search.q}</Link>.
        </p>
      )}
      {corrected && !spellcheck.auto_spelling_correction && (
        <p className="notice">
          Did you mean <Link to={linkTo({ ...search, q: corrected, exact: false, page: 1 })}>{corrected}</Link>?
        </p>
      )}
      {phrases.map(({ text, applied = true }, place) => (
        <p key={place} className={applied ? "notice" : "notice partial"}>
          {applied ? (
            <>
              Narrowed to <strong>{text}</strong>.{" "}
              <Link to={linkTo({ ...search, q: without(searched, text), page: 1 })}>Search without “{text}”</Link>
            </>
          ) : (
            <>
              The shop cannot narrow to <strong>{text}</strong>, so that was left out.
            </>
          )}
        </p>
      ))}
      {partial > 0 && (
        <p className="notice partial">
          {partial === products.length ? "These products match" : "Some of these products match"} only some of your
          words.
        </p>
      )}
      {redirect && (
        <p className="notice">
          The shop has a page for this search: <a href={webAddress(redirect)}>{redirect}</a>
        </p>
      )}
      {results.timed_out && (
        <p className="notice partial">The search took too long, so some products may be missing.</p>
      )}
    </>
  );
}
