/**
 * Who is calling, and what they may do. {@link dev.aisle.functions.access.Credentials} turns a key or token into a
 * {@link dev.aisle.functions.access.Credential}. With it, {@link dev.aisle.functions.access.ReadAccess} opens an index,
 * {@link dev.aisle.functions.access.ShopperAccess} checks the shopper whom a request names, and {@link
 * dev.aisle.functions.access.StaffAccess} guards the routes that manage a store. Keys and logins have their routes here.
 */
package dev.aisle.functions.access;
