import { expect, test } from "@playwright/test";
import { categoriesLike, fieldsLike } from "../src/console/draft/lookalikes";
import { findingInWords } from "../src/console/draft/wording";
import { formatRanges, parseRanges } from "../src/console/facets/ranges";

test("ranges are read as people write them, and what is shown reads back the same", () => {
  for (const [typed, read] of Object.entries({
    "€0 to €50, 50 € - 99,95 €; $100+": "0 to 50, 50 to 99.95, 100 and up",
    "0-50,50-100,over 100": "0 to 50, 50 to 100, 100 and up",
    "Under 50, up to kr. 1.500, 20 or less": "under 50, under 1500, under 20",
    "* to 50, 100 to *, * to *": "under 50, 100 and up, * to *",
    "100 to 50": "50 to 100",
    "0,5–1,5 kg, 1.125 to 1,000, 1 000 to 2.000,50, 2k+": "0.5 to 1.5, 1.125 to 1000, 1000 to 2000.5, 2000 and up",
    "-10 to -5, -5--1, between 1 and 2, from 3 to 4": "-10 to -5, -5 to -1, 1 to 2, 3 to 4",
    "2031-06-01 to 2031-01-01, before 2030-01-01T08:00:00Z": "2031-01-01 to 2031-06-01, under 2030-01-01T08:00:00Z",
    " , ": "",
  })) {
    expect(formatRanges(parseRanges(typed)), typed).toBe(read);
    expect(parseRanges(read), read).toEqual(parseRanges(typed));
  }
  expect(parseRanges("€0 to €50")).toEqual([{ from: 0, to: 50 }]);
});

test("a range that is none, is empty or can be read in two ways is refused", () => {
  for (const typed of ["cheap", "50", "low to high", "5 to", "1 2 to 5", "2031-01-01", "1 to 2031-01-01"]) {
    expect(() => parseRanges(typed), typed).toThrow("is no range");
  }
  expect(() => parseRanges("50 to 50")).toThrow("would count nothing");
  expect(() => parseRanges("0-49,99,50-99,99")).toThrow("two ways");
});

test("a category or a field that the catalog lacks leads to those that it has", () => {
  const paths = ["Clothing", "Clothing > Jackets", "Kids > Jackets", "Kids > Rain Jackets", "Tents"];
  expect(categoriesLike("clothing>jackets", paths)).toBeUndefined();
  expect(categoriesLike("Jackets", paths)).toEqual(["Clothing > Jackets", "Kids > Jackets"]);
  expect(categoriesLike("Camping / tent", paths)).toEqual(["Tents"]);
  expect(categoriesLike("Sofas", paths)).toEqual([]);

  const fields = Object.entries({
    original_price: "Original price",
    sale_price: "Sale price",
    color: "Color",
    categories: "Categories",
    "custom_attributes.fit": "Fit",
  }).map(([name, label]) => ({ name, label, products: 3 }));
  expect(["price", "colour", "Category", "fit", "weight"].map((typed) => fieldsLike(typed, fields))).toEqual([
    ["sale_price", "original_price"],
    ["color"],
    ["categories"],
    ["custom_attributes.fit"],
    [],
  ]);
});

test("a finding names its entry and its field as the forms do, and leaves quotations alone", () => {
  const settings = { campaigns: [{ name: "Spring" }, {}], contexts: [{ name: "Shoes", facets: ["size", "price"] }] };
  for (const [detail, words] of Object.entries({
    'campaigns[0].boost_fq => no field "end_time"': 'Campaign “Spring”, Boost: no field "end_time"',
    "campaigns[1].end_time => is before start_time": "Campaign 2, Last day: is before “First day”",
    "campaigns[1].name => is the name of campaigns[0]": "Campaign 2, Name: is the name of Campaign “Spring”",
    "contexts[0].facets[1].ranges[0].to => is odd": "Context “Shoes”, Facet “price”, Ranges to count: is odd",
    'campaigns[0] => the order of campaign "Spring" gives way to that of campaign "Sale"':
      'Campaign “Spring”: the order of this campaign gives way to that of campaign "Sale"',
    "scopes.a.b.fq => is odd": "Scopes, “a.b”: is odd",
    "experiments[0].settings.private_fields[2] => is odd": "Experiment 1, Private fields: is odd",
  })) {
    expect(findingInWords(detail, settings)).toBe(words);
  }
});
