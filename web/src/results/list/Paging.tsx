/** @jsxImportSource preact */
import { Fragment } from "preact";
import { usePage } from "../ui/context";
import { Icon } from "../ui/Icon";
import { Link } from "../ui/Link";

export function Paging() {
  const { shop, visit, search } = usePage();
  const { page } = search;
  const last = visit.pages;
  if (last < 2) return null;
  const pages = [...new Set([1, page - 1, page, page + 1, last])].filter((number) => number >= 1 && number <= last);
  const step = (name: "previous" | "next", to: number) => (
    <Link class={name} part="page" to={{ ...search, page: to }} label={shop.say(name)}>
      <Icon name="down" />
    </Link>
  );
  return (
    <nav class="paging" part="paging" aria-label={shop.say("pages")}>
      {page > 1 && step("previous", page - 1)}
      {pages.map((number, place) => (
        <Fragment key={number}>
          {number - (pages[place - 1] ?? 0) > 1 && <span aria-hidden="true">…</span>}
          <Link
            part={number === page ? "page current" : "page"}
            to={{ ...search, page: number }}
            label={shop.say("page", number)}
            current={number === page ? "page" : undefined}
          >
            <span>{number}</span>
          </Link>
        </Fragment>
      ))}
      {page < last && step("next", page + 1)}
    </nav>
  );
}
