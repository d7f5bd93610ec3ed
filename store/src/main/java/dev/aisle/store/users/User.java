package dev.aisle.store.users;

import dev.aisle.store.keys.UserRole;
import java.time.Instant;

/**
 * A console user, without their secrets.
 *
 * @param changedAt when the password and role were last set
 */
public record User(UserName name, UserRole role, Instant changedAt) {}
