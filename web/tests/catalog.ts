export const MARKUP = `<img src=x onerror="throw 1"> & <mark>Co</mark>`;

/** Thirty jackets without pictures, a tent in two colors, and a record whose every text is markup. */
export const CATALOG = [
  ...Array.from({ length: 30 }, (_, number) => ({
    product_id: `jacket-${number}`,
    title: `${number % 2 ? "Rain" : "Down"} Jacket ${number + 100}`,
    brand: number % 3 ? "Fjell" : "Tarn",
    categories: [["Clothing", "Jackets"]],
    sale_price: 50 + 10 * number,
    url: `/products/jacket-${number}`,
    custom_attributes: { fit: number % 5 ? "Regular" : "Slim", cost: number % 2 },
  })),
  ...["Green", "Red"].map((color) => ({
    product_id: `tent-${color}`,
    product_group_id: "tent",
    title: "Ridge Tent",
    description: "Sleeps two.",
    brand: "Tarn",
    color,
    categories: [["Camping", "Tents"]],
    sale_price: 150,
    original_price: 200,
    availability: "OUT_OF_STOCK",
    url: "/products/tent",
    cover_image: "/tent.svg",
  })),
  {
    product_id: "lantern",
    title: `Lantern ${MARKUP}`,
    description: MARKUP,
    brand: MARKUP,
    categories: [["Camping", MARKUP]],
    url: "javascript:alert(1)",
    cover_image: "javascript:alert(1)",
  },
];

const variants = (product: Record<string, unknown>, each: object[]) =>
  each.map((variant, number) => ({ ...product, ...variant, product_id: `${product.product_group_id}-${number}` }));

/** Sixty shirts of as many brands, ten boots in sizes, and products whose variants differ in price and stock. */
export const OUTFITTER = [
  ...Array.from({ length: 60 }, (_, number) => ({
    product_id: `shirt-${number}`,
    title: `Shirt ${number + 100}`,
    brand: `${number === 59 ? "Zoë" : "Maker"} ${number + 100}`,
    color: ["Grey", "gray", "Off-White", "off white", "Navy", "Fjord"][number % 6],
    material: number % 2 ? "Wool" : "Linen",
    categories: [["Clothing", "Shirts"]],
    sale_price: 20 + number,
    popularity: 60 - number,
    url: `/products/shirt-${number}`,
    cover_image: "/shirt.svg",
    custom_attributes: { short_description: `A ${number % 3 ? "soft" : "crisp"} shirt for every day.` },
  })),
  ...Array.from({ length: 10 }, (_, number) =>
    variants(
      {
        product_group_id: `boot-${number}`,
        title: `Hiking Boots ${number + 100}`,
        categories: [["Footwear", "Boots"]],
        sale_price: 100 + number,
        custom_attributes: { width: number % 2 ? "Wide" : "Narrow" },
      },
      ["44", "38", "41"].map((size) => ({ size })),
    ),
  ).flat(),
  ...variants({ product_group_id: "parka", title: "Summit Parka", categories: [["Clothing", "Coats"]] }, [
    { size: "L", sale_price: 240, custom_attributes: { lining: "Down" } },
    { size: "S", sale_price: 200, custom_attributes: { lining: "Fleece" } },
    { size: "M", sale_price: 220, availability: "OUT_OF_STOCK", custom_attributes: { lining: "Fleece" } },
  ]),
  {
    product_id: "vest",
    title: "Summit Vest",
    size: ["S", "M", "XL"],
    sale_price: 90,
    categories: [["Clothing", "Coats"]],
  },
];
