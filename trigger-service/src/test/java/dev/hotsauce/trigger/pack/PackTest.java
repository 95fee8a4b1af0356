package dev.hotsauce.trigger.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.input.TextFiles;
import dev.hotsauce.common.module.CommandSpec;
import dev.hotsauce.common.module.ModuleManifest;
import dev.hotsauce.common.wire.Wire;
import dev.hotsauce.trigger.catalogue.Modules;
import dev.hotsauce.trigger.rule.Specs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackTest {
    private static final String HEAD = "name: demo\ndescription: A demo\nversion: 1\n";

    private static Pack read(String source) {
        return new Pack(source, Map.of());
    }

    private static String example() throws IOException {
        return Files.readString(Path.of(System.getProperty("hotsauce.root"), "examples/pack/welcome.yaml"));
    }

    private static String responseOf(Pack pack) {
        return Specs.write(
                pack.module().commands().values().iterator().next().spec().steps());
    }

    @Test
    void theExampleDeclaresWhatItHolds() throws IOException {
        ModuleManifest manifest = read(example()).module().manifest();

        assertThat(manifest.version()).isEqualTo("1.0");
        assertThat(manifest.commands())
                .containsExactly(new CommandSpec("hug", List.of("cuddle"), Level.VIEWER, "Hugs someone"));
        assertThat(manifest.variables()).containsExactly("discord");
        assertThat(manifest.strings())
                .containsEntry("var-discord", "discord.example/hotsauce")
                .hasSize(5);
        assertThat(Wire.readModule(Wire.write(manifest).value().getBytes(StandardCharsets.UTF_8)))
                .contains(manifest);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void aFileReadsTheSameHoweverItWasSaved(String charset, boolean marked) {
        for (String ending : List.of("\n", "\r\n", "\r")) {
            String text = (marked ? "\uFEFF" : "")
                    + (HEAD + "strings:\n  hi: ¡Olé, “ann”!  \n".replace("  hi: ", "\u00A0 hi:\u00A0"))
                            .replace("\n", ending);

            Pack pack = read(TextFiles.decode(text.getBytes(Charset.forName(charset))));

            assertThat(pack.module().manifest().strings()).containsExactly(Map.entry("hi", "¡Olé, “ann”!"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "null", "1.10", "007", "12:30", "2030-01-01", "1e3", "~"})
    void textIsKeptAsWritten(String text) {
        assertThat(responseOf(read(HEAD + "commands:\n  a:\n    response: " + text)))
                .contains("\"" + text + "\"");
    }

    @Test
    void yamlsOwnConveniencesWork() {
        Pack pack = read("---\n" + HEAD + """
                ignore: yes
                timers:
                commands:
                  "!Mods": &staff
                    level: moderator
                    aliases: staff
                    response: >
                      two
                      lines
                  other: {<<: *staff, aliases: [], level: admin}
                  resting: {response: x, enabled: off}
                """);

        assertThat(pack.module().manifest().ignore()).isTrue();
        assertThat(pack.module().manifest().commands())
                .containsExactly(
                        new CommandSpec("mods", List.of("staff"), Level.MODERATOR, "A demo"),
                        new CommandSpec("other", List.of(), Level.ADMIN, "A demo"));
        assertThat(responseOf(pack)).contains("two lines");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "commands:|  a:|    response: x|    colour: red # 7 # commands.a.colour is not a field here",
                "commands:|  a:|    level: viewer # 5 # commands.a.response must not be blank",
                "commands:|  a:|    response: x|    cooldownSeconds: soon # 7 # commands.a.cooldownSeconds must be a whole number",
                "commands:|  a:|    response: x|    cooldownSeconds: 1.5 # 7 # must be a whole number",
                "commands:|  a:|    response: x|    level: 3 # 7 # commands.a.level must be one of",
                "commands:|  a:|    response: x|    prefix: '?' # 7 # commands.a.prefix cannot",
                "commands:|  a: hello # 5 # commands.a must be a set of named fields",
                "commands:|  - a # 4 # commands must be a set of named fields",
                "commands:|  a: {response: x}|  a: {response: y} # 6 # commands.a is given twice",
                "commands:|  a: {response: x}|  b: {response: y, aliases: [A]} # 6 # is that of commands.a too",
                "commands:|  !hug:|    response: x # 5 # Put text that starts with ! in quotes",
                "commands:|  a:|    response: !points shows them # 6 # for a tag",
                "commands:|  a:|    response: !!java.io.File x # 6 # for a tag",
                "commands:|  a:|    response: Note: this # 6 # Put text in quotes",
                "commands:|  a:|    response: \"open|  b:|    response: x # 6 # not valid YAML",
                "commands:|\ta: {response: x} # 5 # spaces, not tabs",
                "commands:|  a:|    response: \"\\d\" # 6 # Use single quotes",
                "commands:|  a:|    response: \"\\0\" # 6 # NUL",
                "commands:|  a:|    response: a\u0007b # 6 # U+0007",
                "commands:|  a:|    response: $(string hullo) # 6 # not one of the pack's strings",
                "triggers:|  a:|    response: x|    phrases:|      - text: ok|      - {text: '(', match: regex} # 9 # triggers.a.phrases[1].text",
                "triggers:|  a: {response: x, phrases: {text: y}}|  A: {response: x, phrases: {text: y}} # 6 # in another case",
                "rules:|  a:|    when:|      - type: expression|        cel: 1 +|    do: {type: say, text: x} # 8 # rules.a.when[0].cel",
                "rules:|  a:|    do:|      - type: dance # 7 # rules.a.do[0].type must be one of",
                "strings:|  Hello: x # 5 # strings.Hello must be named",
                "strings:|  hello: # 5 # strings.hello must not be blank",
                "translations:|  es:|    hello: x # 6 # translations.es.hello is not one of",
                "translations:|  xx: {} # 5 # translations.xx must be one of en, es",
                "locked: maybe # 4 # locked must be true or false",
                "strings: {a: !b%20 c} # 4 # Put text in quotes",
                "strings:|  a: \"C:\\x # 5 # starts an escape",
                "strings:|  a: \"\\UFFFFFFFF\" # 5 # starts an escape",
                "---|name: second # 4 # a file holds one pack",
                "strings: &a {x: *a} # 4 # too large or too deeply nested"
            })
    void aFaultIsReportedWithItsLine(String rest, int line, String reason) {
        assertThatThrownBy(() -> read(HEAD + rest.replace('|', '\n')))
                .isInstanceOf(BrokenPack.class)
                .hasMessageStartingWith("line " + line + ": ")
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"name", "description", "version"})
    void m1APackThatLacksPartOfItsManifestIsRefused(String part) {
        assertThatThrownBy(() -> read(HEAD.replaceFirst(part + ".*\n", "")))
                .hasMessageStartingWith("line 1: " + part + " must");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# only a comment", "just words", "[a, b]"})
    void whatIsNoPackSaysSo(String source) {
        assertThatThrownBy(() -> read(source))
                .hasMessage("line 1: a pack must have a name, a description and a version");
    }

    @Test
    void aSmallFileCannotStandForAHugeOne() {
        StringBuilder doubling = new StringBuilder(HEAD + "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 15; i++) {
            doubling.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ",").repeat(10)));
        }
        String repeated = HEAD + "a: &a " + "x".repeat(100_000) + "\nb: [" + "*a,".repeat(10_000) + "]";
        String belowALongName = HEAD + "? " + "k".repeat(100_000) + "\n: [" + "x,".repeat(40_000) + "]";

        for (String source :
                List.of(doubling.toString(), repeated, belowALongName, HEAD + "a: " + "[".repeat(100_000))) {
            assertThatThrownBy(() -> read(source)).hasMessageEndingWith("too large or too deeply nested");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "polls # locked: no # line 1: name is that of another module",
                "game # locked: no # line 1: name is that of another module",
                "demo # commands: {x: {response: x, aliases: vote}} # line 4: commands.x has a name of the built-in command polls.vote",
                "demo # variables: {user: x} # line 4: variables.user is a variable of the module base",
                "mod # strings: {tools-reason: x} # line 4: strings.tools-reason would have the key of a string of the module mod-tools"
            })
    void aPackTakesNoNameOfAnotherModule(String name, String rest, String refusal) {
        Pack pack = read(HEAD.replace("name: demo", "name: " + name) + rest);

        assertThatThrownBy(() -> pack.requireRoomIn(Modules.stock().now())).hasMessage(refusal);
    }

    @Property(tries = 300, seed = "41")
    void aDamagedPackIsReadOrRefusedWithALine(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder source = new StringBuilder(example());
        String signs = "\n :-#'\"[]{}&*!|>$(),0a\t";
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(source.length());
            source.replace(at, at + random.nextInt(12), String.valueOf(signs.charAt(random.nextInt(signs.length()))));
        }
        try {
            assertThat(read(source.toString()).name()).isNotBlank();
        } catch (BrokenPack fault) {
            assertThat(fault.line()).isBetween(1, source.toString().split("\n", -1).length);
            assertThat(fault.reason()).doesNotContain("\n", "java.");
        }
    }
}
