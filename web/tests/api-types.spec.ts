import openapiTS, { astToString } from "openapi-typescript";
import { expect, test } from "./fixtures";

const HEADER = "// Generated from /v1/openapi.json by `npm run api-types`. Do not edit.\n\n";

test("the client's types are those of the API", async ({ shop }) => {
  shop.build([{ product_id: "mug", title: "Enamel Mug" }]);
  await shop.start();
  const types = await openapiTS(new URL(`${shop.address}/v1/openapi.json`), { defaultNonNullable: false });

  expect(HEADER + astToString(types), "run `npm run api-types` in web/").toMatchSnapshot("openapi.ts");
});
