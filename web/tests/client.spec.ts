import { ApiError, bodyOf, createClient } from "../src/client";
import { expect, test } from "./fixtures";

const PRODUCTS = "/v1/indexes/{index}/products";
const path = { index: "products" };

test("the client sends each kind of parameter and body as the API reads it", async ({ shop }) => {
  shop.build([
    { product_id: "a+b/1", title: "Salt & Pepper Mill", brand: "Tarn & Co", sale_price: 20 },
    { product_id: "mug", title: "Enamel Mug", brand: "Fell", sale_price: 9 },
  ]);
  const key = shop.run(["keys", "create", "--kind", "secret"]);
  shop.run(["users", "add", "ada", "--role", "admin", "--password-stdin"], "correct horse battery");
  await shop.start();
  const address = `${shop.address}/`;

  for (const keyIn of ["header", "query"] as const) {
    await test.step(`with the key in the ${keyIn}`, async () => {
      const aisle = createClient({ address, key, keyIn });

      const query = { q: "salt & pepper", fl: ["title", "brand"], facets: [], rows: undefined };
      const found = await bodyOf(aisle.GET("/v1/search", { params: { query } }));
      expect(found.products).toEqual([expect.objectContaining({ title: "Salt & Pepper Mill", brand: "Tarn & Co" })]);
      expect(found.products[0]).not.toHaveProperty("sale_price");
      expect(found.facets ?? []).toEqual([]);

      const filtered = { filter: { brand: "Tarn & Co" }, "page[limit]": 5 };
      const { data } = await bodyOf(aisle.GET(PRODUCTS, { params: { path, query: filtered } }));
      expect(data.map((record) => record.product_id)).toEqual(["a+b/1"]);

      const upload = { index: keyIn, id: "mugs" };
      const feed = new Blob(["id,title\nmug,Crème Mug\n"]);
      const part = { params: { path: { ...upload, number: 1 } }, body: feed };
      await bodyOf(aisle.PUT("/v1/indexes/{index}/uploads/{id}/parts/{number}", part));
      const order = { params: { path: upload }, body: { parts: 1, size: feed.size } };
      await bodyOf(aisle.POST("/v1/indexes/{index}/uploads/{id}", order));
      const status = () => bodyOf(aisle.GET("/v1/indexes/{index}/uploads/{id}", { params: order.params }));
      await expect.poll(status).toMatchObject({ build: { outcome: "published", products: 1 } });

      const form = { grant_type: "password", username: "ada", password: "correct horse battery" } as const;
      expect((await bodyOf(aisle.POST("/token", { body: form }))).token_type).toBe("Bearer");
    });
  }

  await test.step("failures", async () => {
    const aisle = createClient({ address, key });
    const refused = bodyOf(aisle.POST("/v1/search", { body: { rows: -1 } }));
    await expect(refused).rejects.toMatchObject({ isOutage: false, details: [expect.stringContaining("rows")] });
    await expect(bodyOf(aisle.GET("/v1/health", { signal: AbortSignal.abort() }))).rejects.not.toBeInstanceOf(ApiError);

    const cutOff = createClient({ address, fetch: () => Promise.reject(new TypeError("offline")) });
    await expect(bodyOf(cutOff.GET("/v1/health"))).rejects.toMatchObject({ status: 0, isOutage: true });
  });
});
