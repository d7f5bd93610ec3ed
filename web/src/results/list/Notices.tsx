/** @jsxImportSource preact */
import type { ComponentChildren } from "preact";
import type { Results } from "../api/fetchResults";
import { withQuery } from "../state/search";
import { usePage } from "../ui/context";
import { Link } from "../ui/Link";
import type { Label } from "../shop/words";

/** Says where the hits are not simply those of the words as typed. */
export function Notices({ results }: { results: Results }) {
  const { shop } = usePage();
  const { search, spellcheck, products, redirect, interpretation, timed_out } = results;
  const corrected = spellcheck?.corrected_query;
  const page = shop.pageAddress(redirect);
  /** A label with an element where its value goes. */
  const sentence = (name: Label, value: ComponentChildren) => {
    const [before, after] = shop.say(name, "\0").split("\0");
    return [before, value, after];
  };
  const notices = [
    corrected &&
      (spellcheck.auto_spelling_correction
        ? [
            sentence("corrected", <strong>{corrected}</strong>),
            " ",
            sentence("instead", <Link to={{ ...search, exact: true, page: 1 }}>{search.q}</Link>),
          ]
        : sentence(
            "did-you-mean",
            <Link to={withQuery(search, corrected)} searches>
              {corrected}
            </Link>,
          )),
    ...(interpretation?.parts ?? []).map(
      ({ text, applied = true }) => !applied && sentence("not-applied", <strong>{text}</strong>),
    ),
    products.some((hit) => hit._missing_keywords?.length) && shop.say("partial"),
    redirect && sentence("redirect", page ? <a href={page}>{redirect}</a> : <strong>{redirect}</strong>),
    timed_out && shop.say("incomplete"),
  ];
  return notices.filter(Boolean).map((notice, place) => (
    <p key={place} class="notice" part="notice">
      {notice}
    </p>
  ));
}
