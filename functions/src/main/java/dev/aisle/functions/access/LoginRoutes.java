package dev.aisle.functions.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.log.Log;
import dev.aisle.functions.serving.ServedKeys;
import dev.aisle.store.users.Login;
import dev.aisle.store.users.Logins;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** Gives console users their tokens. Only pages of the same origin may read a reply. Thread-safe. */
public record LoginRoutes(Logins logins, Credentials credentials, ServedKeys keys, Clock clock, Log log) {
    private static final Duration ACCESS_LIFETIME = Duration.ofHours(8);
    private static final String ACCESS_TOKENS = "access-tokens";
    private static final String REFRESH_TOKENS = "refresh-tokens";

    private static final ApiError LOGIN_FAILED = new ApiError(401, "003");
    private static final ApiError THROTTLED = new ApiError(429, "003");
    private static final ApiError REFRESH_FAILED = new ApiError(401, "004");

    public List<Route> routes() {
        return List.of(
                resourceRoute(ACCESS_TOKENS, Grant::ofPassword),
                resourceRoute(REFRESH_TOKENS, Grant::ofRefreshToken),
                route("DELETE", "/" + REFRESH_TOKENS + "/mine", this::logOutEverywhere),
                route("DELETE", "/" + REFRESH_TOKENS + "/{token}", this::logOut),
                route("POST", "/token", this::oauth).withErrors(LoginRoutes::oauthError));
    }

    private Route route(String method, String path, Route.Action action) {
        Route.Action guarded = request -> {
            try {
                return action.answer(request);
            } catch (IOException e) {
                log.problem(String.valueOf(e.getMessage()));
                throw Refusals.unavailable();
            }
        };
        return new Route(method, path, guarded).sameOriginOnly();
    }

    private Route resourceRoute(String type, Function<Input, Grant> reader) {
        return route("POST", "/" + type, request -> {
            Grant grant = Grant.inResource(request.body(), type, reader);
            return answer(grant, Refusal::reply, login -> resource(type, login));
        });
    }

    private Response resource(String type, Login.Granted login) {
        ObjectNode body = Json.MAPPER.createObjectNode();
        ObjectNode data = body.putObject("data").put("type", type).putNull("id");
        data.putObject("attributes")
                .put("tokenType", "Bearer")
                .put("expiresIn", ACCESS_LIFETIME.toSeconds())
                .put("accessToken", accessToken(login))
                .put("refreshToken", login.refreshToken())
                .put("deviceToken", login.deviceToken());
        data.putObject("links").put("self", "/" + type);
        return Response.of(201, body);
    }

    private Response oauth(Request request) throws IOException {
        return answer(Grant.inForm(request.form()), LoginRoutes::oauthError, login -> {
            ObjectNode body = Json.MAPPER
                    .createObjectNode()
                    .put("token_type", "Bearer")
                    .put("expires_in", ACCESS_LIFETIME.toSeconds())
                    .put("access_token", accessToken(login))
                    .put("refresh_token", login.refreshToken())
                    .put("device_token", login.deviceToken());
            return Response.of(200, body);
        });
    }

    private Response answer(Grant grant, Function<Refusal, Response> errors, Function<Login.Granted, Response> reply)
            throws IOException {
        Login login = switch (grant) {
            case Grant.Password given -> logins.logIn(given.name(), given.password(), given.deviceToken());
            case Grant.Refresh given -> logins.refresh(given.token());
        };
        return switch (login) {
            case Login.Granted granted -> reply.apply(granted);
            case Login.Refused _ ->
                throw grant instanceof Grant.Password
                        ? LOGIN_FAILED.of("username", "the name or the password is wrong; check both")
                        : REFRESH_FAILED.of("refreshToken", "is wrong, has expired or has been used; log in again");
            case Login.Throttled throttled -> {
                long seconds = Math.ceilDiv(throttled.retryAfter().toNanos(), 1_000_000_000);
                var tooMany =
                        THROTTLED.of("username", "too many logins have failed; try again in " + seconds + " seconds");
                yield errors.apply(tooMany.refusal()).withHeader("retry-after", String.valueOf(seconds));
            }
        };
    }

    private String accessToken(Login.Granted login) {
        return JwtSigner.accessToken(login, clock.instant(), ACCESS_LIFETIME);
    }

    /** Whoever holds a refresh token may end its session. An unknown one gets the same reply. */
    private Response logOut(Request request) throws IOException {
        logins.logOut(request.segment("token"));
        return Response.noContent();
    }

    private Response logOutEverywhere(Request request) throws IOException {
        Credential credential = credentials.identify(request);
        if (credential.userKeyId() == null) {
            throw credential.isAbsent()
                    ? Refusals.keyNeeded()
                    : new NotAllowedException(Credentials.KEY_PARAMETER, "is no user's; send an access token");
        }
        logins.logOutEverywhere(credential.userKeyId());
        keys.reload();
        return Response.noContent();
    }

    /** The native errors, with the two fields that OAuth clients look for. */
    private static Response oauthError(Refusal refusal) {
        String error = switch (refusal.status()) {
            case 401, 429 -> "invalid_grant";
            case 500, 503 -> "temporarily_unavailable";
            default -> "invalid_request";
        };
        return Response.of(
                refusal.status(), refusal.json().put("error", error).put("error_description", refusal.message()));
    }
}
