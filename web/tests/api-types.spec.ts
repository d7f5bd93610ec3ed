import openapiTS, { astToString, type OpenAPI3 } from "openapi-typescript";
import { expect, test } from "./fixtures";

const HEADER = "// Generated from /v1/openapi.json by `npm run api-types`. Do not edit.\n\n";

test("the pages' types of requests and settings are those of the API", async ({ shop }) => {
  shop.build([{ product_id: "mug", title: "Enamel Mug" }]);
  await shop.start();
  const { openapi, info, components } = (await (await fetch(`${shop.address}/v1/openapi.json`)).json()) as OpenAPI3;
  const all = components?.schemas ?? {};

  // A set's iteration also visits what is added meanwhile, so this follows references to any depth.
  const names = new Set(["SearchRequest", "CompletionRequest", "Settings"]);
  for (const name of names) {
    for (const [, other] of JSON.stringify(all[name]).matchAll(/"#\/components\/schemas\/(\w+)"/g)) names.add(other);
  }
  const schemas = Object.fromEntries([...names].sort().map((name) => [name, all[name]]));
  const types = await openapiTS({ openapi, info, components: { schemas } }, { defaultNonNullable: false });

  expect(HEADER + astToString(types), "run `npm run api-types` in web/").toMatchSnapshot("openapi.ts");
});
