package dev.hotsauce.trigger;

import dev.hotsauce.common.auth.Credentials;
import dev.hotsauce.common.directory.ModuleDirectory;
import dev.hotsauce.common.loop.ChannelLoops;
import dev.hotsauce.common.module.Subscription;
import dev.hotsauce.common.ownership.LogHandler;
import dev.hotsauce.common.settings.StorageSettings;
import dev.hotsauce.common.startup.ServiceMain;
import dev.hotsauce.trigger.catalogue.Modules;
import dev.hotsauce.trigger.engine.Engine;
import dev.hotsauce.trigger.fetch.Reach;
import dev.hotsauce.trigger.host.JavaModules;
import dev.hotsauce.trigger.rule.CustomCondition;
import dev.hotsauce.trigger.state.Platform;
import dev.hotsauce.trigger.storage.PostgresEngines;
import io.quarkus.arc.All;
import io.quarkus.logging.Log;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

@QuarkusMain
public final class TriggerService {
    private static final Logger VERDICTS = Logger.getLogger("dev.hotsauce.trigger.verdicts");

    TriggerService() {}

    public static void main(String[] arguments) {
        ServiceMain.run(arguments, environment -> {
            StorageSettings.check(environment);
            environment.httpUrl(Credentials.INGEST_URL);
            Reach unused = new Reach(environment);
        });
    }

    @Produces
    @Singleton
    static Modules modules(ModuleDirectory announced) {
        return new Modules(JavaModules.onTheClassPath(), announced::all, problem -> Log.error(problem));
    }

    @Produces
    @Singleton
    static Subscription subscription(Modules modules) {
        return Engine.subscription(modules);
    }

    @Produces
    @Singleton
    static Platform platform(
            @ConfigProperty(name = "quarkus.application.version") String version,
            Clock clock,
            Modules modules,
            @All List<CustomCondition> conditions) {
        return new Platform(
                version,
                clock.instant(),
                modules,
                conditions.stream().collect(Collectors.toMap(CustomCondition::name, condition -> condition)),
                VERDICTS.isDebugEnabled() ? VERDICTS::debug : null);
    }

    @Produces
    @Singleton
    static LogHandler loop(ChannelLoops loops, Subscription subscription, PostgresEngines engines) {
        return loops.run(subscription, engines);
    }
}
