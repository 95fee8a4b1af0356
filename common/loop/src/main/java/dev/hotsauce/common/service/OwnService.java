package dev.hotsauce.common.service;

import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.wire.Topic;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** This service's name, and the topic that it reads as a group. */
@Singleton
public final class OwnService {
    private final String name;
    private final String group;
    private final Topic topic;

    OwnService(
            @ConfigProperty(name = "hotsauce.service") String name,
            @ConfigProperty(name = "hotsauce.log.group") String group,
            @ConfigProperty(name = "hotsauce.log.topic") String topic) {
        this.name = name;
        this.group = group;
        this.topic = Topic.named(topic);
    }

    public String name() {
        return name;
    }

    public String group() {
        return group;
    }

    public Topic topic() {
        return topic;
    }

    /** For a route that every service has under its own name. */
    public void require(String service) {
        if (!name.equals(service)) {
            throw Problem.about(
                            404,
                            "service",
                            InvalidField.quote(service)
                                    + " is not served here. The services are ingest, trigger, game and points")
                    .refusal();
        }
    }
}
