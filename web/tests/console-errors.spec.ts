import { plainly } from "../src/console/errors";
import { expect, test } from "./fixtures";

const MESSAGES = [
  [
    'product_id => "a" exists already; change it with PUT or PATCH (at `products[0].product_id`)',
    'Id: "a" exists already; choose another id, or edit that product.',
  ],
  [
    'product_id => no record or product has the id "a"; check it, or create the record with POST or PUT (at `products[0].product_id`)',
    'No product has the id "a". Someone may have deleted it.',
  ],
  [
    "sale_price => -1 is negative; correct it or leave it empty (at `products[1].sale_price`)",
    "Price: -1 is negative; correct it or leave it empty.",
  ],
  [
    "record => is larger than 1 MB; shorten its text (at `products[0]`)",
    "The product is larger than 1 MB; shorten its text.",
  ],
  ["campaigns[8].boost_fq => must be a string", "Campaign 9, Boost: must be a string."],
  ["token => is a viewer's, who changes nothing; log in as an admin", "Only an admin may do this."],
  [
    "id => no key has this id; GET /v1/keys lists them",
    "That no longer exists, or its address is wrong. Someone may have removed it.",
  ],
  [
    "the feed takes longer than the 15 minutes that Lambda allows; on any machine, run aisle build --store s3://b --index i",
    "The feed takes longer than the 15 minutes that Lambda allows; ask whoever runs Aisle for you to build it on a machine of their own.",
  ],
  [
    "the disk is odd; check it; then run aisle doctor --all",
    "The disk is odd; check it; ask whoever runs Aisle for you.",
  ],
  ['title => "a; PUT --it" is too odd; correct it', 'Title: "a; PUT --it" is too odd; correct it.'],
] as const;

test("a message for a program or an operator is put into a merchandiser's words", () => {
  expect(MESSAGES.map(([message]) => plainly(message))).toEqual(MESSAGES.map(([, plain]) => plain));
});
