import { expect, test } from "@playwright/test";
import { movingCampaign, removingCampaign, savingCampaign } from "../src/console/campaigns/edits";
import { removingEntry, savingEntries } from "../src/console/dictionaries/entries";
import { KINDS } from "../src/console/dictionaries/kinds";
import { overlay } from "../src/console/draft/merge";
import { questionOf } from "../src/console/draft/questions";
import { keyOf, type MergingEdit, Referee } from "../src/console/draft/referee";
import type { Campaign, Context, Settings } from "../src/console/draft/settings";
import { movingFacet, removingFacet, savingContext, savingFacet } from "../src/console/facets/edits";
import { editOf } from "../src/console/settings/editing";

/** Applies an edit as saving does. If it asks, `side` is the answer to every question. */
function saved(edit: MergingEdit, seen: Settings, current: Settings, side: "mine" | "theirs" = "mine") {
  const frozen = JSON.stringify([seen, current]);
  const asking = new Referee(seen);
  edit(current, asking);
  const referee = new Referee(seen, new Map(asking.conflicts.map((conflict) => [keyOf(conflict), side])));
  const settings = JSON.parse(JSON.stringify(edit(current, referee))) as Settings;
  expect([referee.isSettled, JSON.stringify([seen, current])]).toEqual([true, frozen]);
  const questions = asking.conflicts.map((conflict) => questionOf(conflict, (id) => id.toUpperCase()));
  return { settings, asked: questions.map((question) => Object.values(question).flat().join(" | ")) };
}

function mergedCampaign(base: Campaign, mine: Campaign, theirs: Campaign, side?: "theirs") {
  const { settings, asked } = saved(
    savingCampaign(base, { ...base, ...mine }),
    { campaigns: [base] },
    { campaigns: [{ ...base, ...theirs }] },
    side,
  );
  expect(settings.campaigns).toHaveLength(1);
  return { campaign: settings.campaigns?.[0], asked };
}

const SPRING: Campaign = { name: "Spring", when: { query: "coat" }, start_time: "2031-03-01", hide: ["a", "b"] };
const OTHER: Campaign = { name: "Other", when: { query: "coat" }, start_time: "2031-03-01", hide: ["a", "b"] };

test.describe("a campaign", () => {
  test("gains and loses the hidden products of both sides, also ids that are stored as numbers", () => {
    const base = { ...SPRING, hide: [7, "a", "b"] } as Campaign;
    expect(mergedCampaign(base, { hide: ["7", "b", "mine"] }, { hide: [7, "a", "theirs"] } as Campaign)).toEqual({
      campaign: { ...SPRING, hide: ["7", "theirs", "mine"] },
      asked: [],
    });
  });

  test("merges pins by product, and moves mine off a position that they took", () => {
    const base = { name: "Pins", pin: { kept: 1, dropped: 5 } };
    const mine = { pin: { kept: 1, constructor: 0 } };
    const theirs = { pin: { kept: 1, dropped: 5, theirs: 0 } };
    expect(mergedCampaign(base, mine, theirs)).toEqual({
      campaign: { name: "Pins", pin: { theirs: 0, kept: 1, constructor: 2 } },
      asked: [],
    });
  });

  test("merges the parts of its condition", () => {
    const theirs = { when: { query: ["coat", "parka"], scope: "outlet" } };
    expect(mergedCampaign(SPRING, { when: { query: ["coat", "cape"], category: ["Men"] } }, theirs)).toEqual({
      campaign: { ...SPRING, when: { query: ["coat", "parka", "cape"], scope: "outlet", category: ["Men"] } },
      asked: [],
    });
  });

  test("never comes to apply to every search because each side removed one query", () => {
    const base = { name: "Two", when: { query: ["coat", "cape"] } };
    expect(mergedCampaign(base, { when: { query: "coat" } }, { when: { query: "cape" } })).toEqual({
      campaign: { name: "Two", when: { query: "coat" } },
      asked: ["Searches | Yours: “coat” | Theirs: “cape”"],
    });
  });

  test("is found after it was renamed, edited and moved behind its twin", () => {
    const current = { campaigns: [OTHER, { ...SPRING, name: "March", hide: ["a", "b", "c"] }] };
    const edit = savingCampaign(SPRING, { ...SPRING, start_time: "2031-03-08" });
    expect(saved(edit, { campaigns: [SPRING, OTHER] }, current)).toEqual({
      settings: { campaigns: [OTHER, { ...SPRING, name: "March", hide: ["a", "b", "c"], start_time: "2031-03-08" }] },
      asked: [],
    });
  });

  test("that they removed is mistaken neither for its twin nor for a new one, and can be brought back", () => {
    const fresh = { name: "New", when: { query: "coat" }, redirect: "/coats" };
    const mine = { ...SPRING, end_time: "2031-04-01" };
    const merge = (side?: "theirs") =>
      saved(savingCampaign(SPRING, mine), { campaigns: [SPRING, OTHER] }, { campaigns: [OTHER, fresh] }, side);
    expect(merge().asked).toEqual([expect.stringContaining("They have removed “Spring”")]);
    expect(merge().settings.campaigns).toEqual([mine, OTHER, fresh]);
    expect(merge("theirs").settings.campaigns).toEqual([OTHER, fresh]);
  });

  test("asks in words about true conflicts, and keeps the rest whichever side wins", () => {
    const mine = { start_time: "2031-03-02T08:00:00Z", pin: { x: 0, y: 4 }, bury_fq: "tags:old" };
    const theirs = { start_time: "2031-03-03", pin: { x: 2 }, hide: ["a", "b", "y"], tags: ["home"] };
    const rest = { ...SPRING, bury_fq: "tags:old", tags: ["home"] };
    expect(mergedCampaign(SPRING, mine, theirs)).toEqual({
      campaign: { ...rest, ...mine },
      asked: [
        "First day | Yours: 2031-03-02 08:00 UTC | Theirs: 2031-03-03",
        "Pin of X | Yours: position 1 | Theirs: position 3",
        "Y | Yours: pinned | Theirs: hidden",
      ],
    });
    expect(mergedCampaign(SPRING, mine, theirs, "theirs").campaign).toEqual({ ...rest, ...theirs });
  });

  test("asks again when they change the value once more", () => {
    const edit = savingCampaign(SPRING, { ...SPRING, redirect: "/mine" });
    const first = new Referee({ campaigns: [SPRING] });
    edit({ campaigns: [{ ...SPRING, redirect: "/theirs" }] }, first);
    const second = new Referee(first.seen, new Map(first.conflicts.map((conflict) => [keyOf(conflict), "mine"])));
    edit({ campaigns: [{ ...SPRING, redirect: "/later" }] }, second);
    expect([first.conflicts.length, second.isSettled]).toEqual([1, false]);
  });

  test("is removed only after saying what they changed in it", () => {
    const current = { campaigns: [{ ...SPRING, hide: ["a", "b", "c"] }] };
    expect(saved(removingCampaign(SPRING), { campaigns: [SPRING] }, current)).toEqual({
      settings: {},
      asked: [expect.stringContaining("They have edited “Spring” | Hidden products: A, B, C (before: A, B)")],
    });
    expect(saved(removingCampaign(SPRING), { campaigns: [SPRING] }, current, "theirs").settings).toEqual(current);
    expect(saved(removingCampaign(SPRING), { campaigns: [SPRING] }, {})).toEqual({ settings: {}, asked: [] });
  });

  test("may get the same new name from both sides, but not another's", () => {
    expect(mergedCampaign(SPRING, { name: "March" }, { name: "March" }).campaign?.name).toBe("March");
    const both = { campaigns: [SPRING, OTHER] };
    expect(() => saved(savingCampaign(SPRING, OTHER), both, both)).toThrow("The name “Other” is taken");
  });

  test("is added once, even if a reply was lost and the form is sent again", () => {
    expect(saved(savingCampaign(undefined, SPRING), {}, { campaigns: [SPRING] }).settings.campaigns).toEqual([SPRING]);
  });

  test("moves past the neighbour that was seen, whatever came between", () => {
    const between = { name: "Between" };
    const edit = movingCampaign(OTHER, -1, SPRING);
    const move = (...campaigns: Campaign[]) => saved(edit, { campaigns: [SPRING, OTHER] }, { campaigns }).settings;
    expect(move(SPRING, between, OTHER).campaigns).toEqual([OTHER, SPRING, between]);
    expect(move(OTHER, SPRING).campaigns).toEqual([OTHER, SPRING]);
  });
});

test("a form keeps the unknown keys and the spelling of what it did not change", () => {
  const original = { when: { query: ["coat"], later: true }, later: 1 };
  const [opened, entered] = [{ when: { query: "coat" } }, { when: { query: "coat", scope: "outlet" } }];
  expect(overlay<{ when: object }>(original, opened, entered, "when")).toEqual({
    when: { query: ["coat"], later: true, scope: "outlet" },
    later: 1,
  });
});

test.describe("a facet", () => {
  const shoes: Context = { name: "Shoes", when: { category: ["Shoes"] }, facets: ["brand", "size", "color"] };
  const seen = { contexts: [shoes] };
  const theirs = (...facets: NonNullable<Context["facets"]>) => ({ contexts: [{ ...shoes, name: "Boots", facets }] });
  const maker = { field: "brand", name: "Maker" };

  test("takes both edits, in a context that was renamed and reordered", () => {
    const edit = savingFacet(shoes, "brand", { field: "brand", size: 5 });
    expect(saved(edit, seen, theirs("size", maker, "color"))).toEqual({
      settings: theirs("size", { ...maker, size: 5 }, "color"),
      asked: [],
    });
  });

  test("that they edited is not removed in silence", () => {
    const current = theirs(maker, "size", "color");
    expect(saved(removingFacet(shoes, "brand"), seen, current, "theirs")).toEqual({
      settings: current,
      asked: [expect.stringContaining("Name: “Maker” (before: not set)")],
    });
    expect(saved(removingFacet(shoes, "size"), seen, current)).toEqual({ settings: theirs(maker, "color"), asked: [] });
  });

  test("that they replaced by another is not mistaken for it", () => {
    const current = theirs("size", "color", "material");
    expect(saved(removingFacet(shoes, "brand"), seen, current)).toEqual({ settings: current, asked: [] });
  });

  test("that both add is there once", () => {
    const current = theirs("brand", "size", "color", { field: "tags", size: 3 });
    expect(saved(savingFacet(shoes, undefined, { field: "tags", name: "Style" }), seen, current).settings).toEqual(
      theirs("brand", "size", "color", { field: "tags", size: 3, name: "Style" }),
    );
  });

  test("moves without undoing their edit, and brings back a context that they removed if the user says so", () => {
    expect(saved(movingFacet(shoes, "brand", 1, "size"), seen, theirs(maker, "size", "color")).settings).toEqual(
      theirs("size", maker, "color"),
    );
    expect(saved(savingFacet(shoes, "brand", maker), seen, {})).toEqual({
      settings: { contexts: [{ ...shoes, facets: [maker, "size", "color"] }] },
      asked: [expect.stringContaining("They have removed “Shoes”")],
    });
  });

  test("survives an edit of its context, which also gets the fallback that it needs", () => {
    const edit = savingContext(shoes, { ...shoes, when: { category: ["Footwear"] } });
    expect(saved(edit, seen, theirs(maker, "size", "color")).settings.contexts).toEqual([
      { name: "All other searches", fallback: true, auto_facets: true },
      { name: "Boots", when: { category: ["Footwear"] }, facets: [maker, "size", "color"] },
    ]);
  });
});

test.describe("a dictionary", () => {
  const [synonyms, hypernyms = synonyms, misspellings = synonyms] = KINDS;
  const group = (...words: string[]) => ({ head: "", words });

  test("merges the words of a group that has moved", () => {
    const edit = savingEntries(synonyms, group("sofa", "couch"), [group("sofa", "couch", "divan")]);
    const current = { synonyms: [group("rug", "mat").words, ["sofa", "settee"]] };
    expect(saved(edit, { synonyms: [["sofa", "couch"]] }, current)).toEqual({
      settings: { synonyms: [group("rug", "mat").words, ["sofa", "settee", "divan"]] },
      asked: [],
    });
  });

  test("joins two new hypernyms, and asks about two new corrections", () => {
    const footwear = savingEntries(hypernyms, undefined, [{ head: "Footwear", words: ["boot"] }]);
    expect(saved(footwear, {}, { hypernyms: { footwear: ["clog"] } })).toEqual({
      settings: { hypernyms: { footwear: ["clog", "boot"] } },
      asked: [],
    });
    const typo = savingEntries(misspellings, undefined, [{ head: "bot", words: ["boot"] }]);
    expect(saved(typo, {}, { misspellings: { bot: "boat" } })).toEqual({
      settings: { misspellings: { bot: "boot" } },
      asked: ["Words | Yours: “boot” | Theirs: “boat”"],
    });
  });

  test("refuses an entry that was listed before, and asks before it removes one that they edited", () => {
    const seen = { synonyms: [["sofa", "couch"]] };
    expect(() => saved(savingEntries(synonyms, undefined, [group("Couch", "sofa")]), seen, seen)).toThrow("already");
    const current = { synonyms: [["sofa", "couch", "divan"]] };
    expect(saved(removingEntry(synonyms, group("sofa", "couch")), seen, current, "theirs")).toEqual({
      settings: current,
      asked: [expect.stringContaining("Words: “sofa”, “couch”, “divan” (before: “sofa”, “couch”)")],
    });
  });
});

test("settings merge by name and by member, from the defaults that the form showed", () => {
  const seen = { private_fields: ["cost"], scopes: { sale: { fq: "a:1" } }, currency: "USD" };
  const opened: Settings = { ...seen, searchable: { title: 3, brand: 2 } };
  const values = { private_fields: ["cost", "mine"], scopes: {}, searchable: { title: 5, brand: 2 }, currency: "EUR" };
  const current: Settings = {
    private_fields: ["theirs"],
    scopes: { sale: { fq: "a:2" }, fresh: { fq: "b:1" } },
    searchable: { title: 3, brand: 1 },
    currency: "GBP",
    language: "de",
  };
  const edit = editOf<Settings>(seen, { opened, values }, (form) => form);
  expect(saved(edit, seen, current)).toEqual({
    settings: {
      private_fields: ["theirs", "mine"],
      scopes: { fresh: { fq: "b:1" } },
      searchable: { title: 5, brand: 1 },
      currency: "EUR",
      language: "de",
    },
    asked: ["Scopes, “sale” | Yours: not set | Theirs: “a:2”", "Currency | Yours: “EUR” | Theirs: “GBP”"],
  });
});

test.describe("random edits of a campaign", () => {
  /** A campaign as independent cells, each with a value or none. That makes the right merge plain to see. */
  type Cells = Map<string, number | undefined>;
  const CELLS = ["name", "start_time", "boost_fq", "scope", "category"].concat(
    [0, 1, 2, 3].flatMap((n) => [`hide${String(n)}`, `tag${String(n)}`, `pin${String(n)}`]),
  );

  function campaignOf(cells: Cells): Campaign {
    const text = (cell: string) => cells.get(cell)?.toString();
    const set = (kind: string) => CELLS.filter((cell) => cell.startsWith(kind) && text(cell));
    return {
      name: `Campaign ${text("name") ?? ""}`,
      start_time: text("start_time") && `203${text("start_time") ?? ""}-01-01`,
      boost_fq: text("boost_fq"),
      when: { query: "coat", scope: text("scope"), category: ["Top", text("category") ?? "None"] },
      hide: ["always", ...set("hide")],
      tags: ["always", ...set("tag")],
      pin: { always: 99, ...Object.fromEntries(set("pin").map((id) => [id, 10 * Number(id[3]) + Number(text(id))])) },
    };
  }

  const sorted = (one?: Campaign) => ({ ...one, hide: one?.hide?.toSorted(), tags: one?.tags?.toSorted() });

  test("keep every change of both sides, and ask exactly where they differ", () => {
    let conflicts = 0;
    for (let seed = 1; seed <= 300; seed++) {
      let state = seed * 7919;
      const random = (below: number) => (state = (state * 48271) % 2147483647) % below;
      const draw = (cell: string) =>
        /^(hide|tag)/.test(cell) ? [undefined, 1][random(2)] : [undefined, 1, 2, 3][random(4)];
      const base: Cells = new Map(CELLS.map((cell) => [cell, draw(cell)]));
      const edited = (): Cells => new Map([...base].map(([cell, value]) => [cell, random(4) ? value : draw(cell)]));
      const [mine, theirs] = [edited(), edited()];
      const clashes = CELLS.filter((cell) => new Set([base, mine, theirs].map((side) => side.get(cell))).size === 3);
      conflicts += clashes.length;

      const before = campaignOf(base);
      const bystanders = [{ ...before, name: "Twin" }, OTHER];
      const place = random(3);
      const seen = { campaigns: bystanders.toSpliced(random(3), 0, before) };
      const current = { campaigns: bystanders.toSpliced(place, 0, campaignOf(theirs)) };
      for (const side of ["mine", "theirs"] as const) {
        const isMine = (cell: string) => (clashes.includes(cell) ? side === "mine" : mine.get(cell) !== base.get(cell));
        const expected = campaignOf(new Map(CELLS.map((cell) => [cell, (isMine(cell) ? mine : theirs).get(cell)])));
        const { settings, asked } = saved(savingCampaign(before, campaignOf(mine)), seen, current, side);
        expect(
          [settings.campaigns?.toSpliced(place, 1), sorted(settings.campaigns?.[place]), asked.length],
          `seed ${String(seed)}`,
        ).toEqual([bystanders, sorted(expected), clashes.length]);
      }
    }
    expect(conflicts).toBeGreaterThan(20);
  });
});
