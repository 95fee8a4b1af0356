package dev.hotsauce.system.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.hotsauce.common.module.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("hotsauce.root"));
    private static final List<String> SERVICES = List.of("ingest", "trigger", "game", "points");
    private static final List<String> MODULES = Stream.concat(
                    SERVICES.stream().map(service -> service + "-service"),
                    Stream.of(
                            "dashboard",
                            "common/core",
                            "common/web",
                            "common/loop",
                            "local/servers",
                            "local/launcher",
                            "local/trials",
                            "local/simulator"))
            .toList();
    static final JavaClasses CODE = new ClassFileImporter()
            .importPaths(MODULES.stream()
                    .map(module -> ROOT.resolve(module + "/target/classes"))
                    .toList());

    private static final String[] DECISIONS = {
        "dev.hotsauce.common.action",
        "dev.hotsauce.common.channel",
        "dev.hotsauce.common.chat",
        "dev.hotsauce.common.event",
        "dev.hotsauce.common.module",
        "dev.hotsauce.common.moduleapi",
        "dev.hotsauce.game.potato",
        "dev.hotsauce.points.ledger",
        "dev.hotsauce.trigger.active",
        "dev.hotsauce.trigger.builtin",
        "dev.hotsauce.trigger.catalogue",
        "dev.hotsauce.trigger.host",
        "dev.hotsauce.trigger.stock",
        "dev.hotsauce.trigger.dialect",
        "dev.hotsauce.trigger.economy",
        "dev.hotsauce.trigger.engine",
        "dev.hotsauce.trigger.expression",
        "dev.hotsauce.trigger.filter",
        "dev.hotsauce.trigger.link",
        "dev.hotsauce.trigger.match",
        "dev.hotsauce.trigger.moderation",
        "dev.hotsauce.trigger.rule",
        "dev.hotsauce.trigger.shorthand",
        "dev.hotsauce.trigger.state",
        "dev.hotsauce.trigger.template",
        "dev.hotsauce.trigger.variable"
    };

    @ParameterizedTest
    @ValueSource(strings = {"ingest", "trigger", "game", "points", "dashboard"})
    void aServiceUsesCommonAndNoOtherPart(String service) {
        mayUseOnly(service, "dev.hotsauce.common..");
    }

    @Test
    void commonKnowsNoService() {
        mayUseOnly("common");
    }

    @Test
    void theSimulatorSharesNoCodeWithTheProduct() {
        mayUseOnly("simulator");
    }

    @Test
    void twitch4jAppearsOnlyInIngestAndItsBaseline() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.hotsauce.ingest..")
                .and()
                .doNotHaveFullyQualifiedName("dev.hotsauce.trials.bench.BarePipe")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.github.twitch4j..", "com.github.philippheuer..")
                .check(CODE);
    }

    @Test
    void decisionsKnowNoFramework() {
        classes()
                .that()
                .resideInAnyPackage(DECISIONS)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(DECISIONS)
                        .or(resideInAnyPackage(
                                "java.lang..",
                                "java.util..",
                                "java.time..",
                                "java.math",
                                "java.text",
                                "java.nio",
                                "java.nio.charset",
                                "java.security",
                                "javax.crypto..",
                                "org.jspecify..",
                                "com.fasterxml.jackson..",
                                "java.io",
                                "com.google.re2j",
                                "dev.cel..",
                                "com.google.common.collect",
                                "com.google.common.net",
                                "com.ibm.icu..",
                                "org.nibor.autolink",
                                "dev.hotsauce.common.input",
                                "dev.hotsauce.common.settings",
                                "dev.hotsauce.common.wire")))
                .check(CODE);
    }

    @Test
    void decisionsTakeTimeAndChanceFromTheEvent() {
        noClasses()
                .that()
                .resideInAnyPackage(DECISIONS)
                .and()
                .doNotHaveSimpleName("Event")
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callMethod(UUID.class, "randomUUID")
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Random.class)
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Clock.class)
                .check(CODE);
    }

    @Test
    void theStockModulesUseOnlyWhatAnyModuleCan() {
        classes()
                .that()
                .resideInAPackage("dev.hotsauce.trigger.stock")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(
                                "dev.hotsauce.trigger.stock",
                                "java..",
                                "org.jspecify..",
                                "dev.hotsauce.common.moduleapi",
                                "dev.hotsauce.common.action",
                                "dev.hotsauce.common.channel",
                                "dev.hotsauce.common.chat",
                                "dev.hotsauce.common.event",
                                "dev.hotsauce.common.input")
                        .or(JavaClass.Predicates.equivalentTo(Line.class)))
                .check(CODE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CODE.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(each -> !each.isAnnotatedWith(NullMarked.class)))
                .isEmpty();
    }

    @Test
    void classesAreNamedForWhatTheyAre() {
        noClasses().should().haveNameMatching(".*(Manager|Utils?|Impl|Helper)").check(CODE);
    }

    @Test
    void noServiceNamesAnothersSchema() throws IOException {
        for (String service : SERVICES) {
            String others =
                    SERVICES.stream().filter(other -> !other.equals(service)).collect(Collectors.joining("|"));
            Pattern foreignTable =
                    Pattern.compile("\\b(FROM|JOIN|INTO|UPDATE|REFERENCES|TABLE)\\s+\"?(" + others + ")\"?\\.");
            try (Stream<Path> files = Files.walk(ROOT.resolve(service + "-service/src/main"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertThat(Files.readString(file)).as(file.toString()).doesNotContainPattern(foreignTable);
                }
            }
        }
    }

    private static void mayUseOnly(String part, String... others) {
        String own = "dev.hotsauce." + part + "..";
        noClasses()
                .that()
                .resideInAPackage(own)
                .should()
                .dependOnClassesThat(resideInAnyPackage("dev.hotsauce..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage(own))
                        .and(JavaClass.Predicates.resideOutsideOfPackages(others)))
                .check(CODE);
    }
}
