package dev.hotsauce.ingest.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
    @ParameterizedTest
    @CsvSource({
        "true, true",
        "1, true",
        "1.0, true",
        "21e9, true",
        "false, false",
        "0, false",
        "0.0, false",
        "null, false"
    })
    void aFlagIsSetByTrueOrAnyNumberButZero(String written, boolean set) {
        Request request = Request.parse("{\"cmd\": \"msg\", \"data\": {\"op\": " + written + "}}");

        assertThat(request.flag("op")).isEqualTo(set);
    }
}
