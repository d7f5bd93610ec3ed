import openapiTS, { astToString, type OpenAPI3 } from "openapi-typescript";
import ts from "typescript";
import { expect, test } from "./fixtures";

const HEADER = "// Generated from /v1/openapi.json by `npm run api-types`. Do not edit.\n\n";

/** The generator does not know `unevaluatedProperties`, by which a record may have any attribute. */
function withOpenRecords(_: string, value: unknown): unknown {
  const schema = value as { unevaluatedProperties?: unknown } | null;
  return schema?.unevaluatedProperties === true ? { ...schema, additionalProperties: true } : value;
}

test("the client's types are those of the API", async ({ shop }) => {
  shop.build([{ product_id: "mug", title: "Enamel Mug" }]);
  await shop.start();
  const description = await (await fetch(`${shop.address}/v1/openapi.json`)).text();
  const types = await openapiTS(JSON.parse(description, withOpenRecords) as OpenAPI3, {
    defaultNonNullable: false,
    transform: (schema) => ("contentMediaType" in schema ? ts.factory.createTypeReferenceNode("Blob") : undefined),
  });

  expect(HEADER + astToString(types), "run `npm run api-types` in web/").toMatchSnapshot("openapi.ts");
});
