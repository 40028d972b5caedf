package dev.intermission.web.access;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.intermission.format.Json;
import dev.intermission.testing.Api;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;

/** A mock OIDC provider on loopback. Whoever is sent to its sign-in page comes back as "ada", a planner in a group called admin. */
final class IdentityProvider implements AutoCloseable {
    static final String CLIENT = "intermission";
    static final String API = "intermission-api";

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
    private final Map<String, String> introspections = new ConcurrentHashMap<>();

    IdentityProvider() throws IOException, JoseException {
        key.setKeyId("only");
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> reply(
                        exchange,
                        Json.write(Map.of(
                                "issuer",
                                url(),
                                "jwks_uri",
                                url() + "/keys",
                                "authorization_endpoint",
                                url() + "/authorize",
                                "introspection_endpoint",
                                url() + "/introspect",
                                "end_session_endpoint",
                                url() + "/sign-out",
                                "token_endpoint",
                                url() + "/token"))));
        server.createContext("/keys", exchange -> reply(exchange, new JsonWebKeySet(key).toJson()));
        server.createContext("/authorize", IdentityProvider::sendBackWithACode);
        // As Keycloak's do, the ID token has groups but no roles, and the access token is for no audience of ours.
        server.createContext(
                "/token",
                exchange -> reply(
                        exchange,
                        Json.write(Map.of(
                                "id_token",
                                token("ada", CLIENT, "admin"),
                                "access_token",
                                signed("ada", "account", "resource_access: {intermission: {roles: ['planner']}}"),
                                "token_type",
                                "Bearer"))));
        server.createContext("/introspect", exchange -> {
            String token = fields(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8))
                    .get("token");
            reply(exchange, introspections.getOrDefault(token, "{\"active\": false}"));
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** A token that says nothing itself, and of which the provider says this when it is asked. */
    String opaqueToken(String claims) {
        String token = UUID.randomUUID().toString();
        introspections.put(
                token, Api.json("{active: true, username: 'grace', %s}", claims).toString());
        return token;
    }

    String token(String user, String audience, String... groups) {
        return signed(user, audience, "groups: " + Json.write(List.of(groups)));
    }

    /** A JWT with these claims beside the usual ones. */
    String signed(String user, String audience, String more) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(url());
        claims.setSubject("id-of-" + user);
        claims.setAudience(audience);
        claims.setIssuedAtToNow();
        claims.setExpirationTimeMinutesInTheFuture(10);
        claims.setClaim("preferred_username", user);
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayload(Api.json("%s", claims.toJson().replaceFirst("}$", ", ") + more + "}")
                .toString());
        signature.setKey(key.getPrivateKey());
        signature.setKeyIdHeaderValue(key.getKeyId());
        signature.setAlgorithmHeaderValue("RS256");
        try {
            return signature.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, String> fields(String form) {
        return Arrays.stream(form.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    }

    private static void sendBackWithACode(HttpExchange exchange) throws IOException {
        Map<String, String> query = fields(exchange.getRequestURI().getRawQuery());
        String state = URLEncoder.encode(query.get("state"), StandardCharsets.UTF_8);
        exchange.getResponseHeaders().add("Location", query.get("redirect_uri") + "?code=granted&state=" + state);
        exchange.sendResponseHeaders(302, -1);
        exchange.close();
    }

    private static void reply(HttpExchange exchange, String json) throws IOException {
        byte[] body = json.getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
