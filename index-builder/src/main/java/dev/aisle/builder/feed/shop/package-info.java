/** Works out the shop's currency and address from what its feeds hold, for an index whose settings lack them. */
package dev.aisle.builder.feed.shop;
