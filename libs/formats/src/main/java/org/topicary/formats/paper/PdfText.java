package org.topicary.formats.paper;

import static java.util.Comparator.comparingDouble;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** The lines of a PDF in the order in which they were set, which keeps columns apart better than their places do. */
final class PdfText extends PDFTextStripper {
    private static final int MAX_GLYPHS = 5_000_000;
    private static final int MAX_GLYPHS_ON_PAGE = 100_000;
    private static final int MAX_OPERATORS = 20_000_000;
    private static final int MAX_SAVED_STATES = 1000;
    private static final Pattern BOLD = Pattern.compile("(?i)bold|black|-medi|cmbx|TB$");

    private final List<Line> lines = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final List<TextPosition> glyphs = new ArrayList<>();
    private int glyphCount;
    private int glyphsOnPage;
    private int operators;
    private boolean images;

    /**
     * A line of type.
     *
     * @param y down from the top of the page
     * @param inMargin at the top or the foot of the page, where running heads are
     */
    record Line(String text, int page, float y, float size, boolean bold, boolean inMargin) {}

    List<Line> lines(PDDocument document) throws IOException {
        writeText(document, Writer.nullWriter());
        return lines;
    }

    boolean hasImages() {
        return images;
    }

    @Override
    public void processPage(PDPage page) throws IOException {
        // The parser would stream the content past the bounded filters, so it goes through them once first.
        try (InputStream content = page.getContents()) {
            require(content.transferTo(OutputStream.nullOutputStream()) <= PdfBoxSetUp.MAX_STREAM_BYTES);
        }
        glyphsOnPage = 0;
        super.processPage(page);
        writeLineSeparator();
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        require(++operators <= MAX_OPERATORS && getGraphicsStackSize() <= MAX_SAVED_STATES);
        images |= operator.getName().equals("Do") || operator.getName().equals("BI");
        super.processOperator(operator, operands);
    }

    /** Text that runs up the margin is a stamp, such as arXiv's. */
    @Override
    protected void processTextPosition(TextPosition glyph) {
        require(++glyphCount <= MAX_GLYPHS && ++glyphsOnPage <= MAX_GLYPHS_ON_PAGE);
        if (glyph.getDir() == glyph.getRotation()) {
            super.processTextPosition(glyph);
        }
    }

    @Override
    protected void writeString(String word, List<TextPosition> positions) {
        text.append(word).append(' ');
        glyphs.addAll(positions);
    }

    @Override
    protected void writeLineSeparator() {
        String line = StringUtils.normalizeSpace(text.toString());
        if (!line.isEmpty() && !glyphs.isEmpty()) {
            glyphs.sort(comparingDouble(PdfText::size));
            TextPosition typical = glyphs.get(glyphs.size() / 2);
            float height = typical.getYDirAdj() / typical.getPageHeight();
            boolean bold = glyphs.stream()
                    .map(glyph -> glyph.getFont().getName())
                    .distinct()
                    .allMatch(font -> font != null && BOLD.matcher(font).find());
            lines.add(new Line(
                    line,
                    getCurrentPageNo(),
                    typical.getYDirAdj(),
                    size(typical),
                    bold,
                    height < 0.12 || height > 0.88));
        }
        text.setLength(0);
        glyphs.clear();
    }

    private static float size(TextPosition glyph) {
        return Math.abs(glyph.getYScale());
    }

    private static void require(boolean withinLimit) {
        if (!withinLimit) {
            throw new PdfBoxSetUp.TooLarge();
        }
    }
}
