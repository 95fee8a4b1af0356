package dev.hotsauce.trigger.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.variable.Variables;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The input is a template and what a viewer typed, with NUL between them. */
public final class TemplateFuzz {
    private static final int LONGEST_RESULT = 5_000;
    private static final Pattern PLACE = Pattern.compile("at character (\\d+)$");

    /** Stands in for a variable's value, to show where that goes. */
    private static final String MARK = "\uE000";

    private record OneVariable(String name, Function<List<String>, String> value) implements Template.Values {
        @Override
        public boolean knows(String asked) {
            return asked.equals(name);
        }

        @Override
        public String valueOf(String asked, List<String> arguments) {
            return value.apply(arguments);
        }
    }

    private TemplateFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String[] fields = (new String(input, UTF_8).replace(MARK, "") + "\0").split("\0", -1);
        String source = fields[0];
        escapedTextIsOneArgument(fields[1]);
        aRefusalOnSavingIsOneLine(source);

        Template template;
        try {
            template = Template.parse("text", source, Map.of("v", "v"));
        } catch (InvalidField refused) {
            if (ChatText.length(source) <= Template.LONGEST) {
                Matcher place = PLACE.matcher(refused.getMessage());
                assertThat(place.find()).as(refused.getMessage()).isTrue();
                assertThat(from(source, Integer.parseInt(place.group(1)))).startsWith("$(");
            }
            return;
        }
        assertThat(ChatText.length(source)).isLessThanOrEqualTo(Template.LONGEST);
        template.calls()
                .forEach(call -> assertThat(from(source, call.position())).startsWith(call.source()));
        assertThat(template.fill(new OneVariable("", any -> "")).text()).isEqualTo(source);
        aValueIsOnlyEverText(template, source.length(), "<" + fields[1] + ">");
        aValueThatOpensTheLineIsReported(template, fields[1]);
        assertThat(fill(template, arguments -> (fields[1] + arguments).repeat(20))
                        .text())
                .hasSizeLessThanOrEqualTo(LONGEST_RESULT);
    }

    private static void escapedTextIsOneArgument(String text) {
        String source = "$(v " + text.replaceAll("[,|()$\\\\]", "\\\\$0") + ")";
        if (ChatText.length(source) <= Template.LONGEST) {
            assertThat(fill(Template.parse("text", source, Map.of()), arguments -> arguments.size() + ":" + arguments)
                            .text())
                    .isEqualTo((text.isBlank() ? 0 : 1) + ":[" + text.strip() + "]");
        }
    }

    private static void aRefusalOnSavingIsOneLine(String source) {
        try {
            Variables.check("text", source);
        } catch (InvalidField refused) {
            String message = refused.getMessage();
            assertThat(message).startsWith("text ").hasSizeLessThan(ChatText.LONGEST);
            assertThat(message).isEqualTo(ChatText.oneLine(message));
        }
    }

    private static void aValueIsOnlyEverText(Template template, int sourceLength, String value) {
        String expected = fill(template, arguments -> MARK + arguments).text().replace(MARK, value);
        // Spaces count towards the limit before they are stripped, and only the source has those.
        if (expected.length() + sourceLength <= LONGEST_RESULT) {
            assertThat(fill(template, arguments -> value + arguments).text()).isEqualTo(expected);
        }
    }

    private static void aValueThatOpensTheLineIsReported(Template template, String value) {
        Template.Filled filled = fill(template, arguments -> arguments.isEmpty() ? value + MARK : "");
        if (ChatText.oneLine(filled.text()).startsWith(ChatText.oneLine(value + MARK))) {
            assertThat(filled.opensWithVariable()).as(filled.text()).isTrue();
        }
    }

    private static Template.Filled fill(Template template, Function<List<String>, String> value) {
        return template.fill(new OneVariable("v", value));
    }

    private static String from(String source, int position) {
        return source.substring(source.offsetByCodePoints(0, position - 1));
    }
}
