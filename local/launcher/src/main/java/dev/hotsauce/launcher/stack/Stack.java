package dev.hotsauce.launcher.stack;

import dev.hotsauce.common.settings.BridgeSettings;
import dev.hotsauce.common.settings.Secrets;
import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.common.settings.StorageSettings;
import dev.hotsauce.common.settings.TwitchSettings;
import dev.hotsauce.launcher.data.DataFolder;
import dev.hotsauce.launcher.data.InstallationFile;
import dev.hotsauce.launcher.process.Kind;
import dev.hotsauce.launcher.process.LogFile;
import dev.hotsauce.launcher.process.Member;
import dev.hotsauce.launcher.process.Recipe;
import dev.hotsauce.launcher.process.RunState;
import dev.hotsauce.servers.kafka.Broker;
import dev.hotsauce.servers.machine.Ports;
import dev.hotsauce.servers.postgres.PostgresCluster;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;

/** Every process of an installation, with the settings that tie them together. */
final class Stack {
    static final String DEMO_CHANNEL = "demo";

    private static final String KAFKA = "kafka";
    private static final String POSTGRES = "postgres";
    private static final String CHANNELS = "HOTSAUCE_CHANNELS";
    private static final String MODULES = "HOTSAUCE_MODULES_DIR";
    private static final int HEAP_MEGABYTES = 256;
    private static final int KAFKA_HEAP_MEGABYTES = 384;

    private final DataFolder data;
    private final Wishes wishes;
    private final InstallationFile installation;
    private final PortPlan ports;
    private final SignInSettings signIns;
    private final List<Recipe> recipes = new ArrayList<>();
    private final Map<String, String> storage = new HashMap<>();
    private final Map<String, String> twitch = new HashMap<>();
    private final RunState.Access access;

    Stack(DataFolder data, Wishes wishes, InstallationFile installation, FrontDoor frontDoor) {
        this.data = data;
        this.wishes = wishes;
        this.installation = installation;
        this.ports = new PortPlan(frontDoor.port());
        this.signIns = SignInSettings.from(wishes.environment(), frontDoor.port());
        if (wishes.ownPostgres()) {
            addPostgres();
        }
        if (wishes.ownKafka()) {
            addKafka();
        }
        if (wishes.ownSimulator()) {
            addSimulator();
        }
        addServices(frontDoor);
        this.access = new RunState.Access(
                "http://" + frontDoor.address(),
                operatorToken(),
                Optional.ofNullable(twitch.get(TwitchSettings.SIMULATOR_URL))
                        .or(() -> wishes.environment().text(TwitchSettings.SIMULATOR_URL))
                        .map(url -> url.replaceFirst("/+$", ""))
                        .orElse(null),
                given(StorageSettings.KAFKA, storage.getOrDefault(StorageSettings.KAFKA, "")),
                BridgeSettings.from(wishes.environment()).where().orElse(null));
    }

    List<Recipe> recipes() {
        return List.copyOf(recipes);
    }

    RunState.Access access() {
        return access;
    }

    private void addPostgres() {
        int port = ports.take();
        storage.put(StorageSettings.DATABASE, PostgresCluster.url(port));
        storage.put("HOTSAUCE_DATABASE_USER", PostgresCluster.USER);
        storage.put("HOTSAUCE_DATABASE_PASSWORD", installation.databasePassword());
        add(
                Member.at(POSTGRES, Kind.POSTGRES, local(port)),
                Set.of(),
                () -> PostgresCluster.prepare(data.postgres(), installation.databasePassword(), wishes.variables())
                        .server(port));
    }

    private void addKafka() {
        int port = ports.take();
        storage.put(StorageSettings.KAFKA, local(port));
        List<String> command = Jvm.command(KAFKA_HEAP_MEGABYTES, wishes.environment());
        command.addAll(List.of(
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-cp",
                App.LAUNCHER.jar(data).toString()));
        command.addAll(List.of(Broker.class.getName(), data.kafka().toString(), "" + port, "" + ports.take()));
        add(Member.at(KAFKA, Kind.KAFKA, local(port)), Set.of(), () -> new ProcessBuilder(command));
    }

    private void addSimulator() {
        int port = ports.take();
        Member simulator = Member.at(App.SIMULATOR.label(), Kind.SIMULATOR, local(port));
        twitch.put(TwitchSettings.CLIENT_ID, installation.simulatorClientId());
        twitch.put(TwitchSettings.CLIENT_SECRET, installation.simulatorClientSecret());
        twitch.put(TwitchSettings.REFRESH_TOKEN, installation.simulatorRefreshToken());
        var settings = new HashMap<>(twitch);
        settings.put("HOTSAUCE_SIMULATOR_HOST", Ports.LOOPBACK);
        settings.put("HOTSAUCE_SIMULATOR_PORT", Integer.toString(port));
        settings.put("HOTSAUCE_SIMULATOR_DATA", data.simulator().toString());
        settings.put("HOTSAUCE_SIMULATOR_REDIRECT_URIS", signIns.redirectUrl());
        add(simulator, Set.of(), () -> java(App.SIMULATOR, settings));

        twitch.put(TwitchSettings.SIMULATOR_URL, simulator.url());
        twitch.put(
                CHANNELS,
                wishes.environment().text(CHANNELS).map(own -> own + ",").orElse("") + DEMO_CHANNEL);
    }

    private void addServices(FrontDoor frontDoor) {
        Map<String, String> urls = new HashMap<>();
        Map<App, Integer> inner = new LinkedHashMap<>();
        for (App app : List.of(App.INGEST, App.TRIGGER, App.GAME, App.POINTS)) {
            int port = ports.take();
            inner.put(app, port);
            urls.put("HOTSAUCE_" + app.name() + "_URL", "http://" + local(port));
        }
        inner.forEach((app, port) -> {
            Map<String, String> settings = serviceSettings(Ports.LOOPBACK, port, urls);
            settings.putAll(storage);
            var needs = new HashSet<>(Set.of(KAFKA, POSTGRES));
            if (app == App.INGEST) {
                settings.putAll(twitch);
                needs.add(App.SIMULATOR.label());
            }
            if (app == App.TRIGGER) {
                settings.put(MODULES, given(MODULES, data.modules().toString()));
            }
            add(Member.at(app.label(), Kind.SERVICE, local(port)), needs, () -> java(app, settings));
        });
        Map<String, String> settings = serviceSettings(frontDoor.host().getHostAddress(), frontDoor.port(), urls);
        Optional.ofNullable(twitch.get(TwitchSettings.SIMULATOR_URL))
                .ifPresent(url -> settings.put(TwitchSettings.SIMULATOR_URL, url));
        add(
                Member.at(App.DASHBOARD.label(), Kind.SERVICE, frontDoor.address()),
                Set.of(),
                () -> java(App.DASHBOARD, settings));
    }

    private Map<String, String> serviceSettings(String host, int port, Map<String, String> urls) {
        var settings = new HashMap<>(urls);
        settings.put(SignInSettings.PUBLIC_URL, signIns.publicUrl().toString());
        settings.put("QUARKUS_HTTP_HOST", host);
        settings.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        settings.put(Secrets.OPERATOR_TOKEN, operatorToken());
        settings.put(Secrets.SECRET_KEY, given(Secrets.SECRET_KEY, installation.secretKey()));
        settings.put("HOTSAUCE_INSTANCE_ID", given("HOTSAUCE_INSTANCE_ID", "local"));
        return settings;
    }

    private ProcessBuilder java(App app, Map<String, String> settings) {
        List<String> command = Jvm.command(HEAP_MEGABYTES, wishes.environment());
        command.addAll(List.of("-jar", app.jar(data).toString()));
        var process = new ProcessBuilder(
                app.runsNatively(wishes)
                        ? List.of(
                                app.executable(data).toString(),
                                "-Xmx" + HEAP_MEGABYTES + "m",
                                "-XX:+ExitOnOutOfMemoryError")
                        : command);
        process.environment().putAll(settings);
        return process;
    }

    private void add(Member member, Set<String> needs, Callable<ProcessBuilder> command) {
        recipes.add(new Recipe(member, needs, new LogFile(data.log(member.name())), command));
    }

    private String operatorToken() {
        return given(Secrets.OPERATOR_TOKEN, installation.operatorToken());
    }

    private String given(String setting, String otherwise) {
        return wishes.environment().text(setting).orElse(otherwise);
    }

    private static String local(int port) {
        return Ports.LOOPBACK + ":" + port;
    }
}
