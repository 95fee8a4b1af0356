package dev.hotsauce.trigger.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            https://example.com | example.com
            see example.com/x | example.com
            EXAMPLE.COM | example.com
            HTTPS://Shop.Example.COM.:8443/a?b=c#d | shop.example.com
            (https://example.com), then | example.com
            https://example.com,nice | example.com
            https://good.com@example.com/x | example.com
            https://good.com:pw@example.com | example.com
            https://good.com)x@example.com | example.com
            https://good.com／@example.com | example.com
            https://example.com\\@good.com | example.com
            https://example.com?@good.com | example.com
            https://example.com/good.com | example.com
            https://example.com/?next=https://good.com | example.com
            https:///example.com | example.com
            https://ex%61mple.com | example.com
            https://good.com%2eexample.com | good.com.example.com
            good.com.example.org | good.com.example.org
            https://good.com中.example.top/x | good.xn--com-x68d.example.top
            https://good.com~.example.top/x | good.com example.top
            https://good.com,.😀good.com | good.com xn--good-u973c.com
            https://😀good.com/x | xn--good-u973c.com
            https://example.com吧 | example.com
            https://пример.рф/x | xn--e1afmkfd.xn--p1ai
            www.777.casino/win | www.777.casino
            1337.gg/free | 1337.gg
            viewers.vip | viewers.vip
            good.com@example.org | good.com example.org
            ann@example.org/x | example.org
            @example.org | example.org
            good.com,example.org | good.com example.org
            https://good.com,example.org | good.com example.org
            example.org.https://good.com | example.org good.com
            ｅｘａｍｐｌｅ．ｃｏｍ | example.com
            ｈｔｔｐｓ：／／ｅｘａｍｐｌｅ．ｃｏｍ／ｘ | example.com
            ⓔⓧⓐⓜⓟⓛⓔ。com | example.com
            exam\u200Bple.c\u00ADom | example.com
            bücher.de | xn--bcher-kva.de
            https://xn--bcher-kva.de | xn--bcher-kva.de
            https://faß.de | xn--fa-hia.de
            https://еxample.com | xn--xample-2of.com
            пример.рф | xn--e1afmkfd.xn--p1ai
            请看example.com吧 | example.com
            http://192.0.2.1:8080/x | 192.0.2.1
            http://3221225985 | 192.0.2.1
            http://0xC0.0.01001 | 192.0.2.1
            http://[2001:DB8:0:0::1]:80/x | [2001:db8::1]
            join 192.0.2.1 now | 192.0.2.1
            10.0.0.1:25565 | 10.0.0.1
            http://localhost | localhost
            https://spam.invalid | spam.invalid
            wait...example.com! | example.com
            at example.com.Thanks | example.com
            example.com-cheap | example.com
            _example.com_ | example.com
            example.com. | example.com
            example.tv | example.tv
            example.co.in | example.co.in
            example.me/x | example.me
            www.example.me | www.example.me
            www.com/x      | www.com
            blogspot.com   | blogspot.com
            free-viewers.live | free-viewers.live
            t.co/abc | t.co
            example.com.gift | example.com.gift
            5.km/example.com | example.com
            """)
    void s7ALinkIsKnownByItsRealHost(String line, String hosts) {
        assertThat(sureHostsIn(line)).containsExactly(hosts.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "my best is 2:07:45",
                "patch 3.12",
                "version 1.2.3.4 is out",
                "it costs 1.000.000.000",
                "999.999.999.999",
                "5.km/h at 10.am",
                "i tried.it was fine",
                "trust.me",
                "nice.one",
                "wait.for.it",
                "ok.gg",
                "nice.gg",
                "well-played.you won",
                "no...really",
                "tonight.?",
                "e.g. the U.S.A. at 5 p.m.",
                "o.O T.T ^.^ >.<",
                "open main.py, notes.md, mods.zip and game.exe",
                "node.js",
                "www.com",
                "WWW.net",
                "is it www.co.uk or com.br",
                "write to ann.lee@example.com",
                "https:// is a scheme",
                "meh :// whatever",
                "你好。中国",
                "да.нет",
                ".com"
            })
    void ordinaryTextIsNotALink(String line) {
        assertThat(sureHostsIn(line)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            example.com | clips.example.com/x | true
            example.com | badexample.com | false
            example.com | example.com.evil.org | false
            clips.example.com | example.com | false
            https://WWW.Example.com/ | example.com | true
            *.example.com | example.com | true
            bücher.de | https://xn--bcher-kva.de | true
            192.0.2.1 | http://0xC0000201 | true
            [2001:db8::1] | http://[2001:db8:0::1] | true
            trust.me | trust.me | true
            example.top | go@example.top | true
            *.me | trust.me | false
            .me | trust.me/x | true
            """)
    void s7AListCoversSubdomainsAndNothingElse(String entry, String line, boolean covered) {
        HostList list = new HostList(List.of(HostList.entry("allow", entry)));

        assertThat(Links.in(line).stream().anyMatch(list::covers)).isEqualTo(covered);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "example",
                "example.com/clips",
                "a b.com",
                "ann@example.com",
                "*.notanending",
                "a..com",
                "[/",
                "[4:1",
                "[1.2]",
                "[no address]",
                "*.com..",
                "a.com_x"
            })
    void anEntryThatIsNoHostIsRefused(String written) {
        assertThatThrownBy(() -> HostList.entry("allow[0]", written)).hasMessageStartingWith("allow[0] must be a host");
    }

    @Test
    void aStoredEntryCanBeSavedAgain() {
        assertThat(HostList.entry("allow", "www.1.2")).isEqualTo("www.1.2");
        assertThatThrownBy(() -> HostList.entry("allow", "ü.".repeat(40) + "de"))
                .hasMessageStartingWith("allow must be a host");
    }

    @Test
    void anAddressWithAZoneDoesNotBreakTheSearch() {
        assertThat(sureHostsIn("http://[::1%é.] example.org")).hasSize(2).endsWith("example.org");
    }

    @Property(seed = "20261225", tries = 2_000, shrinking = ShrinkingMode.OFF)
    void noRubbishBesideALinkHidesItOrBreaksTheSearch(@ForAll long seed) {
        List<String> pieces = List.of(
                "http", "://", ".", "@", "/", "\\", ":", "[", "]", "%", "%2e", "-", "_", "com", "a", "0x", "9", "0",
                "é", "。", "中", "\u200B", "\u0301", "🥔", " ", "?", "xn--", "www", "ا");
        Random random = new Random(seed);
        Supplier<String> rubbish = () -> random.ints(random.nextInt(14), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        String link = random.nextBoolean() ? " example.org " : " https://example.org/x ";

        assertThat(sureHostsIn(rubbish.get() + link + rubbish.get())).contains("example.org");
    }

    private static List<String> sureHostsIn(String line) {
        return Links.in(line).stream()
                .filter(link -> !link.doubtful())
                .map(Link::host)
                .toList();
    }
}
