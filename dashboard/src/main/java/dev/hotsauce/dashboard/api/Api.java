package dev.hotsauce.dashboard.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.common.auth.Caller;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.request.BodyRules;
import dev.hotsauce.common.wire.Json;
import dev.hotsauce.common.wire.UnreadableRecord;
import dev.hotsauce.dashboard.gateway.Owner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The API in one caller's name. Each call blocks, and throws the service's problem as a {@link Refusal}. */
public final class Api {
    private static final Duration READ_PATIENCE = Duration.ofSeconds(8);

    /** A replay reads chat for up to 8 s, and tries it for up to 10. */
    private static final Duration WRITE_PATIENCE = Duration.ofSeconds(30);

    private final Services services;
    private final Caller caller;
    private final Map<String, String> headers;

    private final boolean forAStranger;

    Api(Services services, Caller caller, Map<String, String> headers, boolean forAStranger) {
        this.forAStranger = forAStranger;
        this.services = services;
        this.caller = caller;
        this.headers = headers;
    }

    public Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(services, caller, more, forAStranger);
    }

    /** For calls that anyone can cause. Only a few run at once. */
    public Api sparingly() {
        return new Api(services, caller, headers, true);
    }

    /** Its writes are refused with 412 if the thing exists. */
    public Api onlyIfNew() {
        return with("If-None-Match", "*");
    }

    /** Its writes are refused with 412 if the setting has a later revision. */
    public Api unlessChangedSince(long revision) {
        return with("If-Unchanged-Since", Long.toString(revision));
    }

    public JsonNode get(Route route) {
        return read(send("GET", route, null));
    }

    /** Empty for a 404. */
    public Optional<JsonNode> find(Route route) {
        Exchanges.Answer answer = send("GET", route, null);
        return answer.status() == 404 ? Optional.empty() : Optional.of(read(answer));
    }

    /** Every page of a list that is known to be short. */
    public List<JsonNode> all(Route route) {
        List<JsonNode> items = new ArrayList<>();
        String after = "";
        do {
            JsonNode page = get(route.with("limit", 1_000).with("after", after));
            page.path("items").forEach(items::add);
            after = page.path("next").asText("");
        } while (!after.isEmpty());
        return items;
    }

    public JsonNode put(Route route, Object body) {
        return read(send("PUT", route, body));
    }

    public JsonNode post(Route route, Object body) {
        return read(send("POST", route, body));
    }

    public void delete(Route route) {
        read(send("DELETE", route, null));
    }

    /** One service's own OpenAPI document. */
    public JsonNode descriptionOf(Owner owner) {
        return read(services.send(owner, "GET", "/q/openapi?format=json", caller, headers, null, READ_PATIENCE));
    }

    /** Whatever the answer's status. */
    public Exchanges.Answer send(String method, Route route, @Nullable Object body) {
        Supplier<Exchanges.Answer> call = () -> services.send(
                route.owner(),
                method,
                route.path() + route.query(),
                caller,
                headers,
                body,
                method.equals("GET")
                        ? READ_PATIENCE
                        : BodyRules.isImport(route.path()) ? BodyRules.LONGEST_IMPORT : WRITE_PATIENCE);
        return forAStranger ? services.inAStrangersPlace(route.owner(), call) : call.get();
    }

    private static JsonNode read(Exchanges.Answer answer) {
        if (answer.succeeded()) {
            return Trees.parse(answer.body());
        }
        try {
            throw Json.read(answer.body(), Problem.class).refusal();
        } catch (UnreadableRecord noProblem) {
            throw Problem.of(answer.status(), "The service refused the request with status " + answer.status() + ".")
                    .refusal();
        }
    }
}
