package org.topicary.gateway.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.buffer.Buffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyEntriesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"items": [{"a": [1, 2]}, [], 3]}           | 3 | 6
            {"items": {"a": {"b": 1}, "c": null}}       | 2 | 3
            {"other": {"items": [1, 2]}, "items": [1]}  | 1 | 1
            {"items": [1], "other": [1, 2]}             | 1 | 1
            {"items": [1], "items": [1, 2]}             | 3 | 3
            {"items": 1}                                | 0 | 0
            {"items": [1, 2,                            | 2 | 2
            {"items":                                   | 0 | 0
            [[1, 2]]                                    | 0 | 0
            ''                                          | 0 | 0
            """)
    void aTopLevelFieldIsCounted(String body, int entries, int values) {
        assertThat(BodyEntries.of(Buffer.buffer(body), "items")).isEqualTo(new BodyEntries(entries, values));
    }
}
