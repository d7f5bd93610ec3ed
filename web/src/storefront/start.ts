import { keepFieldsInStep } from "../embed/query";
import { defineResults, type Failed, type ResultsElement, type Shown } from "../results/element";
import { EVERYTHING, valuesOf } from "../results/state/search";
import { BOX_TAG, defineSearchBox } from "../search-box/element";
import { webAddress } from "../shared/address";
import icon from "../shared/icon.svg";
import { make, opensElsewhere } from "../widget/dom";
import { languageOf } from "../widget/language";
import { RESULTS_TAG } from "../widget/results-page";
import { type Access, findAccess, keyForm, problem, refusedKeyProblem } from "./access";
import { takeArrival } from "./arrival";
import { consentBar } from "./consent";
import "./storefront.css";
import { categoryTiles } from "./welcome";
import { WORDS } from "./words";

const arrival = takeArrival();
const words = WORDS[languageOf(arrival.language)];
const problems = arrival.refusedKey ? [refusedKeyProblem()] : [];

void findAccess(arrival).then((access) =>
  access ? open(access) : document.body.replaceChildren(keyForm(...problems)),
);

/** The storefront is a header, a welcome and the two elements that any shop can put into its own pages. */
function open({ key, demoName }: Access): void {
  // A language that the elements lack gets English words, and still its own way of writing prices.
  document.documentElement.lang = words === WORDS.en ? "en" : arrival.language;
  const settings = new Map(
    Object.entries({ key, index: arrival.index, locale: arrival.language, report: demoName && "true" }),
  );
  const defaults = (name: string) => settings.get(name);
  defineResults(defaults);
  defineSearchBox(defaults);
  keepFieldsInStep();

  const box = document.createElement(BOX_TAG);
  const results = document.createElement(RESULTS_TAG) as ResultsElement;
  const { shop } = results;
  const name = make("span", {}, demoName ?? words.shop);
  const logo = make(
    "a",
    { class: "logo", href: shop.addresses.of(EVERYTHING) },
    make("img", { src: icon, alt: "" }),
    name,
  );
  const welcome = make("div", { class: "welcome", hidden: "" }, make("h1", {}, words.welcome));
  const main = make("main", { class: "wide" }, ...problems, welcome, results);
  results.setAttribute("heading", "1");

  results.addEventListener("aisle-results", (event) => {
    const { title, reply } = (event as CustomEvent<Shown>).detail;
    const { search, facets, products, base_url } = reply;
    const site = webAddress(base_url);
    if (site && !demoName) name.textContent = new URL(site).host;
    document.title = `${title} · ${name.textContent}`;
    welcome.hidden =
      search.q !== "" || search.page > 1 || search.category.length + valuesOf(search, "categories").length > 0;
    results.setAttribute("heading", welcome.hidden ? "1" : "2");
    const tree = facets?.find((facet) => facet.type === "tree");
    if (!welcome.hidden && search.filters.length === 0 && tree && !welcome.querySelector("ul")) {
      welcome.append(
        categoryTiles(
          shop,
          tree.values,
          products.some(({ cover_image }) => cover_image),
        ),
      );
    }
  });
  results.addEventListener("aisle-error", (event) => {
    const { status, message } = (event as CustomEvent<Failed>).detail;
    if (status === 401) document.body.replaceChildren(keyForm(problem("That key is wrong, or has been revoked.")));
    else if (status >= 400 && status < 500) main.replaceChildren(make("h1", {}, name.textContent), problem(message));
  });
  for (const links of [logo, welcome] as HTMLElement[]) {
    links.addEventListener("click", (event) => {
      const link = (event.target as Element).closest("a");
      if (!link || opensElsewhere(event)) return;
      event.preventDefault();
      results.open(link.href);
    });
  }

  const consent = demoName ? [] : [consentBar(arrival, words, [box, results])];
  document.body.replaceChildren(make("header", {}, make("div", { class: "wide" }, logo, box)), main, ...consent);
}
