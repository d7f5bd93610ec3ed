// What release/try compiles and runs in a project that has installed the client's package.
import { ApiError, bodyOf, createClient, type Schemas } from "aisle-client";

declare const process: { argv: [node: string, script: string, address: string, key: string] };
const [, , address, key] = process.argv;
const aisle = createClient({ address, key });

const reply = await bodyOf(aisle.POST("/v1/search", { body: { q: "tent", rows: 1 } }));
const hit: Schemas["Hit"] | undefined = reply.products[0];
console.log(hit?.title);

await bodyOf(aisle.GET("/v1/keys")).catch((failure: unknown) => {
  if (failure instanceof ApiError) console.log(`refused with ${failure.status}`);
});

/** Never called. The compiler fails if one of these mistakes passes. */
export function mistakes(): unknown[] {
  return [
    // @ts-expect-error There is no such route.
    aisle.GET("/v1/serach"),
    // @ts-expect-error A body's field is misspelled.
    aisle.POST("/v1/search", { body: { q: "tent", rowz: 1 } }),
    // @ts-expect-error A nested field is misspelled.
    aisle.POST("/v1/search", { body: { filters: { brand: { values: ["Tarn"], mach: "all" } } } }),
    // @ts-expect-error A parameter is misspelled.
    aisle.GET("/v1/search", { params: { query: { q: "tent", rowz: 1 } } }),
    // @ts-expect-error There is no such order.
    aisle.POST("/v1/search", { body: { sort: "cheapest" } }),
    // @ts-expect-error The path needs its index.
    aisle.GET("/v1/indexes/{index}"),
    // @ts-expect-error A reply has no such field.
    reply.totl,
  ];
}
