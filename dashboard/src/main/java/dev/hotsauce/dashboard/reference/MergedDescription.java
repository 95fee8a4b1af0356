package dev.hotsauce.dashboard.reference;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hotsauce.common.auth.RouteLevels;
import dev.hotsauce.dashboard.api.Trees;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Joins the services' OpenAPI documents into one, and adds what the front door knows of each route. */
final class MergedDescription {
    private static final String SCHEMAS = "#/components/schemas/";
    private static final Set<String> METHODS = Set.of("get", "put", "post", "delete");

    private final ObjectNode merged = Trees.object().put("openapi", "3.1.0");
    private final ObjectNode info = merged.putObject("info")
            .put("title", "Hotsauce")
            .put("version", "1")
            .put(
                    "description",
                    "Send `Authorization: Bearer` and an API token or the operator's. An error is an RFC 9457 problem document.");
    private final Map<String, JsonNode> paths = new TreeMap<>();
    private final Map<String, JsonNode> schemas = new TreeMap<>();

    void add(String service, JsonNode document) {
        JsonNode own = withNamesOfItsOwn(service, document.deepCopy());
        own.path("components").path("schemas").forEachEntry(schemas::putIfAbsent);
        own.path("paths").forEachEntry((path, operations) -> {
            operations.forEachEntry((method, operation) -> {
                if (METHODS.contains(method)) {
                    annotate((ObjectNode) operation, method.toUpperCase(Locale.ROOT), path);
                }
            });
            paths.putIfAbsent(path, operations);
        });
    }

    void lacks(String why) {
        info.put("description", info.path("description").asText() + "\n\n**Some routes are missing.** " + why);
    }

    JsonNode whole() {
        merged.putArray("security").addObject().putArray("token");
        merged.putObject("paths").setAll(paths);
        ObjectNode components = merged.putObject("components");
        components.putObject("schemas").setAll(schemas);
        components
                .putObject("securitySchemes")
                .putObject("token")
                .put("type", "http")
                .put("scheme", "bearer");
        return merged;
    }

    /** Renaming one schema changes those that refer to it, which may then clash in their turn. */
    private JsonNode withNamesOfItsOwn(String service, JsonNode document) {
        Optional<String> clash = document.path("components")
                .path("schemas")
                .propertyStream()
                .filter(schema -> !schemas.getOrDefault(schema.getKey(), schema.getValue())
                        .equals(schema.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
        if (clash.isEmpty()) {
            return document;
        }
        String fresh = Character.toUpperCase(service.charAt(0)) + service.substring(1) + clash.get();
        ObjectNode own = (ObjectNode) document.path("components").path("schemas");
        own.set(fresh, own.remove(clash.get()));
        document.findParents("$ref").stream()
                .filter(reference -> reference.path("$ref").asText().equals(SCHEMAS + clash.get()))
                .forEach(reference -> ((ObjectNode) reference).put("$ref", SCHEMAS + fresh));
        return withNamesOfItsOwn(service, document);
    }

    private static void annotate(ObjectNode operation, String method, String path) {
        operation.putArray("tags").add(path.replaceFirst("^/api/v1/(channels/\\{channel}/)?([^/]+).*", "$2"));
        // The scanner misses the channel in a route that a resource inherits.
        if (path.contains("{channel}")
                && !operation.path("parameters").findValuesAsText("name").contains("channel")) {
            operation
                    .withArrayProperty("parameters")
                    .insertObject(0)
                    .put("name", "channel")
                    .put("in", "path")
                    .put("required", true)
                    .putObject("schema")
                    .put("type", "string");
        }
        if (RouteLevels.isOpen(path)) {
            operation.putArray("security");
            return;
        }
        String level =
                RouteLevels.neededFor(method, path.replaceAll("[{}]", "")).label();
        operation
                .put("x-level", level)
                .put(
                        "description",
                        (operation.path("description").asText("") + " Needs the level " + level + ".").strip());
        if (path.startsWith("/api/v1/channels/")
                && (method.equals("PUT") || method.equals("DELETE"))
                && !path.matches(".*/(grant|strikes/.*)")) {
            operation
                    .withArrayProperty("parameters")
                    .addObject()
                    .put("name", "If-Unchanged-Since")
                    .put("in", "header")
                    .put(
                            "description",
                            "A revision from the list of changes. If this setting has a later one, the answer is 412.")
                    .putObject("schema")
                    .put("type", "integer");
        }
    }
}
