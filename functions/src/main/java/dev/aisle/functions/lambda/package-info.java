/** The two handlers that Lambda and the local gateway call, and their hooks around a SnapStart snapshot. */
package dev.aisle.functions.lambda;
