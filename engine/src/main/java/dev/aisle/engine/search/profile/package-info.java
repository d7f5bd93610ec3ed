/**
 * What was learned from shoppers, joined to the variants of one catalog. {@link BehaviouralSignals} is made once for a
 * publication, and gives each request its {@link Popularity} and its {@link ShopperProfile}.
 */
package dev.aisle.engine.search.profile;
