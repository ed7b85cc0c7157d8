package org.topicary.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextReaderTest {
    private static final String TEXT = "Gödel’s théorème\r\nsecond line";

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true"
    })
    void readsUnicodeWithOrWithoutAMark(Charset charset, boolean mark) throws IOException {
        assertThat(read(((mark ? "\uFEFF" : "") + TEXT).getBytes(charset))).isEqualTo(TEXT);
        assertThat(notes).isEmpty();
    }

    @Test
    void readsWindowsTextAndSaysSoHoweverLateItShows() throws IOException {
        String text = "plain\n".repeat(50_000) + TEXT;

        assertThat(read(text.getBytes("windows-1252"))).isEqualTo(text);
        assertThat(notes).singleElement().asString().contains("Windows-1252");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,машинное обучение", "x-MacRoman,théorème", "IBM850,théorème", "Shift_JIS,機械学習"})
    void refusesAnotherCodePageWithItsLine(Charset charset, String text) {
        assertThatThrownBy(() -> read(("one\n" + text).getBytes(charset)))
                .hasMessageContainingAll("a.txt, line 2", "UTF-8");
    }

    @Test
    void obeysAnXmlDeclaration() throws IOException {
        String xml = "<?xml version='1.0' encoding='ISO-8859-2'?><a>Dvořák</a>";

        assertThat(read(xml.getBytes("ISO-8859-2"))).isEqualTo(xml);
    }

    @Property(tries = 100, seed = "4")
    void anyUtf8SurvivesTheBufferBoundary(
            @ForAll @IntRange(min = 16_370, max = 16_390) int padding, @ForAll String tail) throws IOException {
        String text = "x".repeat(padding) + "😀" + tail;

        assertThat(read(text.getBytes(UTF_8))).isEqualTo(text);
    }

    private String read(byte[] bytes) throws IOException {
        var text = new StringWriter();
        new InputFile("a.txt", new ByteArrayInputStream(bytes), notes::add)
                .text()
                .transferTo(text);
        return text.toString();
    }
}
