package dev.hotsauce.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hotsauce.system.stack.Http;
import dev.hotsauce.system.stack.SharedStack;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Tries each route of the merged OpenAPI document with credentials that must not open it. */
@ExtendWith(SharedStack.class)
class EveryRouteIT {
    private static final List<String> LEVELS = List.of("viewer", "moderator", "admin", "owner", "operator");

    /** Written apart from the product's own table: the sections that each level is the first to reach. */
    private static final Map<String, String> READS = Map.of(
            "viewer", "channel game points counters command-list stream caller",
            "moderator",
                    "activity budget changes chat-rate ledger commands triggers timers rules filters filter-settings strikes built-ins modules strings"
                            + " economy-settings export points-settings admins regulars bots tokens account transport",
            "owner", "grant");

    private static final Map<String, String> WRITES = Map.of(
            "moderator",
                    "activity commands triggers timers counters filters filter-settings strikes regulars bots tokens explain replay imports ledger",
            "admin", "rules built-ins modules strings game points points-settings economy-settings",
            "owner", "channel admins grant account viewers");

    private record Route(String method, String template) {
        String lowest() {
            String section = template.equals("/caller")
                    ? "caller"
                    : !template.startsWith("/channels/{channel}") ? "none" : (template + "/channel").split("/", -1)[3];
            return (method.equals("GET") ? READS : WRITES)
                    .entrySet().stream()
                            .filter(level ->
                                    List.of(level.getValue().split(" ")).contains(section))
                            .map(Map.Entry::getKey)
                            .findAny()
                            .orElse("operator");
        }

        int statusAt(Http door, String service, TestChannel channel, String token) {
            String path = template.replace("{channel}", channel.login())
                    .replace("{service}", service)
                    .replaceAll("\\{\\w+}", "x");
            return new Http(door.base(), token.isEmpty() ? Map.of() : Map.of("Authorization", "Bearer " + token))
                    .send(method, path, "")
                    .status();
        }
    }

    @Test
    void noTokenALowOneAndAStrangersAreRefusedAtTheFrontDoorAndAtTheService(Stack stack) {
        TestChannel channel = stack.channel();
        Map<String, String> tokens =
                LEVELS.subList(0, 4).stream().collect(Collectors.toMap(level -> level, level -> mint(channel, level)));
        String stranger = mint(stack.channel(), "owner");
        JsonNode merged = stack.api()
                .with("Authorization", "Bearer " + tokens.get("viewer"))
                .get("/openapi.json");
        Set<Route> tried = new HashSet<>();
        for (String service : List.of("ingest", "trigger", "game", "points")) {
            for (Route route : routesIn(stack.service(service).get("/q/openapi?format=json"))) {
                tried.add(route);
                int rank = LEVELS.indexOf(route.lowest());
                assertThat(merged.path("paths")
                                .path("/api/v1" + route.template())
                                .path(route.method().toLowerCase(Locale.ROOT))
                                .path("x-level")
                                .asText())
                        .as(route.toString())
                        .isEqualTo(route.lowest());
                for (Http door : List.of(stack.api(), stack.service(service).below("/api/v1"))) {
                    assertThat(route.statusAt(door, service, channel, ""))
                            .as("%s with no token", route)
                            .isEqualTo(401);
                    if (rank > 0) {
                        assertThat(route.statusAt(door, service, channel, tokens.get(LEVELS.get(rank - 1))))
                                .as("%s with too low a level", route)
                                .isEqualTo(403);
                    }
                    if (!route.template().equals("/caller")) {
                        assertThat(route.statusAt(door, service, channel, stranger))
                                .as("%s with another channel's token", route)
                                .isEqualTo(403);
                    }
                    if (route.method().equals("GET") && rank < 4) {
                        assertThat(route.statusAt(door, service, channel, tokens.get(route.lowest())))
                                .as("%s at its level", route)
                                .isIn(200, 404);
                    }
                }
            }
        }

        assertThat(tried).hasSizeGreaterThan(110).isEqualTo(routesIn(merged));
        merged.path("paths")
                .forEachEntry((path, operations) -> assertThat(operations)
                        .as(path)
                        .allSatisfy(operation -> assertThat(
                                        operation.path("parameters").findValuesAsText("in"))
                                .filteredOn("path"::equals)
                                .hasSize(path.split("\\{", -1).length - 1)));
        assertThat(merged.findValuesAsText("$ref"))
                .allMatch(reference -> !merged.at(reference.substring(1)).isMissingNode());
    }

    private static Set<Route> routesIn(JsonNode document) {
        return document.path("paths")
                .propertyStream()
                .filter(path -> !path.getKey().equals("/api/v1/oauth/callback"))
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(operation -> new Route(
                                operation.getKey().toUpperCase(Locale.ROOT),
                                path.getKey().substring("/api/v1".length()))))
                .collect(Collectors.toSet());
    }

    private static String mint(TestChannel channel, String level) {
        return channel.api()
                .post("/tokens", "{'level': '" + level + "'}")
                .path("token")
                .asText();
    }
}
