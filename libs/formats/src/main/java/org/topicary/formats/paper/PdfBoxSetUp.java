package org.topicary.formats.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.commons.io.output.ThresholdingOutputStream;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.filter.DecodeResult;
import org.apache.pdfbox.filter.Filter;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/** Makes PDFBox fit for a server that takes anybody's files. Its settings are those of the whole process. */
final class PdfBoxSetUp {
    /** Of one stream once it is decompressed. Images are never decompressed, and fonts are far smaller. */
    static final int MAX_STREAM_BYTES = 32 * 1024 * 1024;

    /** It warns of every oddity in a file. A logger keeps its level only while something holds it. */
    private static final List<Logger> LOGGERS = Stream.of("org.apache.pdfbox", "org.apache.fontbox")
            .map(Logger::getLogger)
            .toList();

    static {
        LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
        try {
            FontMappers.set(new OneFont());
            filters().replaceAll((name, filter) -> new Bounded(filter));
        } catch (IOException | IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private PdfBoxSetUp() {}

    static void once() {}

    /** PDFBox decompresses streams into memory, and has no setting for how much. */
    @SuppressWarnings("unchecked")
    private static Map<COSName, Filter> filters() throws IllegalAccessException {
        return (Map<COSName, Filter>) FieldUtils.readDeclaredField(FilterFactory.INSTANCE, "filters", true);
    }

    /** Unchecked, as PDFBox passes over a stream that fails in the usual way. */
    static final class TooLarge extends RuntimeException {}

    private static final class Bounded extends Filter {
        private final Filter filter;

        Bounded(Filter filter) {
            this.filter = filter;
        }

        @Override
        public DecodeResult decode(InputStream in, OutputStream out, COSDictionary parameters, int index)
                throws IOException {
            var bounded = new ThresholdingOutputStream(
                    MAX_STREAM_BYTES,
                    stream -> {
                        throw new TooLarge();
                    },
                    stream -> out);
            return filter.decode(in, bounded, parameters, index);
        }

        @Override
        protected void encode(InputStream in, OutputStream out, COSDictionary parameters) throws IOException {
            filter.encode(in, out, parameters, 0);
        }
    }

    /** Text needs no shapes, so the machine's fonts are not searched and no font cache is written. */
    private static final class OneFont implements FontMapper {
        private final TrueTypeFont font;

        OneFont() throws IOException {
            this.font = new TTFParser()
                    .parseEmbedded(FontMapper.class.getResourceAsStream(
                            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
        }

        @Override
        public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
            return new FontMapping<>(font, true);
        }

        @Override
        public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
            return new FontMapping<>(font, true);
        }

        @Override
        public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
            return new CIDFontMapping(null, font, true);
        }
    }
}
