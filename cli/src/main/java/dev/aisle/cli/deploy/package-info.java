/** What {@code aisle deploy} talks to: the CDK command, and the account. */
package dev.aisle.cli.deploy;
