package dev.aisle.functions.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.store.users.Users;
import java.util.function.Function;

/** What a caller offers in exchange for tokens. */
sealed interface Grant {
    /** The {@code deviceToken} is empty if none was sent. */
    record Password(String name, String password, String deviceToken) implements Grant {
        @Override
        public String toString() {
            return "password";
        }
    }

    record Refresh(String token) implements Grant {
        @Override
        public String toString() {
            return "refresh token";
        }
    }

    /** Reads a JSON:API document whose one resource is of this type. */
    static Grant inResource(JsonNode body, String type, Function<Input, Grant> attributes) {
        Function<Input, Grant> resource = data -> {
            data.get("id");
            Input given = data.get("type");
            if (!given.string(type).equals(type)) {
                given.fault("must be " + Json.quote(type));
            }
            return data.get("attributes").object(attributes);
        };
        return Input.read(body, "body", in -> in.get("data").object(resource));
    }

    static Grant ofPassword(Input in) {
        return password(in, "deviceToken");
    }

    static Grant ofRefreshToken(Input in) {
        return new Refresh(text(in.get("refreshToken")));
    }

    /** Reads an OAuth 2.0 token request. As that standard asks, fields that are not known here are passed over. */
    static Grant inForm(ObjectNode form) {
        return Input.read(form, "body", in -> {
            form.fieldNames().forEachRemaining(in::get);
            Input type = in.get("grant_type").required();
            return switch (type.string("password")) {
                case "password" -> password(in, "device_token");
                case "refresh_token" -> new Refresh(text(in.get("refresh_token")));
                default -> throw new InvalidInputException("grant_type", "must be password or refresh_token");
            };
        });
    }

    private static Grant password(Input in, String deviceField) {
        return new Password(
                text(in.get("username")),
                text(in.get("password")),
                in.get(deviceField).string(""));
    }

    private static String text(Input in) {
        return in.required().text(Users.LONGEST_PASSWORD);
    }
}
