/** @jsxImportSource preact */
import type { ComponentChildren } from "preact";
import { opensElsewhere } from "../../widget/dom";
import type { Search } from "../state/search";
import { usePage } from "./context";

interface Props {
  to: Search;
  /** It makes a new search, which is reported, and is no step within this one. */
  searches?: boolean;
  class?: string;
  part?: string;
  label?: string;
  current?: "page" | "true";
  children: ComponentChildren;
}

/** A link to other results, which come without loading the page again. Crawlers are kept from the endless filters. */
export function Link({ to, searches, label, current, ...rest }: Props) {
  const { shop, visit } = usePage();
  const href = shop.addresses.of({ ...to, product: undefined });
  const onClick = (event: MouseEvent) => {
    if (opensElsewhere(event)) return;
    event.preventDefault();
    if (searches) visit.open(href);
    else visit.go({ ...to, product: undefined });
  };
  return <a {...rest} href={href} rel="nofollow" aria-label={label} aria-current={current} onClick={onClick} />;
}
