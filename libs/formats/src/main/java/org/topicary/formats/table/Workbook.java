package org.topicary.formats.table;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import org.topicary.formats.OfficeFile;
import org.topicary.formats.RecordLimit;
import org.topicary.formats.Xml;

/** The visible sheets of an XLSX file. A formula gives the value that was saved with it. */
final class Workbook implements Closeable {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})\\d*");
    private static final Pattern FRACTION = Pattern.compile("-?\\d{1,20}(\\.\\d{1,30})?([eE][-+]?\\d{1,2})?");
    private static final MathContext AS_SHOWN = new MathContext(15);
    private static final int MAX_SHEETS = 1000;

    private final OfficeFile office;
    private final RecordLimit limit;
    private final SharedStrings strings;

    Workbook(OfficeFile office, RecordLimit limit) throws IOException {
        this.office = office;
        this.limit = limit;
        this.strings = new SharedStrings();
    }

    /** The sheets by their names, in the order of their tabs. */
    Map<String, RowSource> sheets() throws IOException {
        var parts = new HashMap<String, String>();
        Xml relations = office.part("xl/_rels/workbook.xml.rels", limit);
        relations.children(relation -> {
            String target = relations.attribute("Target");
            boolean shared = relations.attribute("Type").endsWith("/sharedStrings");
            parts.put(
                    shared ? "" : relations.attribute("Id"),
                    target.startsWith("/") ? target.substring(1) : "xl/" + target);
        });
        if (parts.containsKey("")) {
            Xml shared = office.part(parts.get(""), limit);
            shared.children(string -> {
                shared.startRecord();
                strings.add(string(shared));
            });
        }
        var sheets = new LinkedHashMap<String, RowSource>();
        Xml book = office.part(OfficeFile.WORKBOOK, limit);
        book.descendants("sheet", () -> {
            String part = parts.get(book.attribute("id"));
            if (part != null && !book.attribute("state").endsWith("idden") && sheets.size() < MAX_SHEETS) {
                sheets.put(book.attribute("name"), visitor -> read(office.part(part, limit), visitor));
            }
        });
        return sheets;
    }

    @Override
    public void close() throws IOException {
        strings.close();
    }

    private void read(Xml sheet, RowSource.Visitor visitor) {
        var line = new AtomicLong();
        sheet.descendants("row", () -> {
            sheet.startRecord();
            line.set(NumberUtils.toLong(sheet.attribute("r"), line.get() + 1));
            var cells = new ArrayList<String>();
            var size = new AtomicLong();
            sheet.descendants("c", () -> {
                int column = column(sheet.attribute("r"));
                cells.addAll(Collections.nCopies(Math.max(0, column - cells.size()), ""));
                String value = value(sheet);
                cells.add(value);
                if (size.addAndGet(value.length()) > limit.size() || cells.size() > RowSource.MAX_COLUMNS) {
                    throw limit.exceeded(office.file(), line.get());
                }
            });
            visitor.visit(new Row(line.get(), cells), true, null);
        });
    }

    private String value(Xml cell) {
        String type = cell.attribute("t");
        var content = new StringBuilder();
        cell.children(
                child -> content.append(child.equals("v") ? cell.text() : child.equals("is") ? string(cell) : ""));
        String value = content.toString();
        return switch (type) {
            case "s" ->
                strings.get(NumberUtils.toLong(value.strip(), -1))
                        .orElseThrow(() -> office.file().invalid("The workbook is damaged: a cell's text is missing."));
            case "b" -> value.equals("1") ? "TRUE" : "FALSE";
            case "", "n" -> FRACTION.matcher(value).matches() ? asShown(value) : value;
            default -> value;
        };
    }

    /** A spreadsheet stores 1.1 as 1.1000000000000001, and shows 15 digits. */
    private static String asShown(String number) {
        return number.chars().allMatch(Character::isDigit)
                ? number
                : new BigDecimal(number, AS_SHOWN).stripTrailingZeros().toPlainString();
    }

    /** The text of a string, which may come in runs, without its phonetic hints. */
    private static String string(Xml xml) {
        var text = new StringBuilder();
        xml.children(
                child -> text.append(child.equals("t") ? unescaped(xml.text()) : child.equals("r") ? string(xml) : ""));
        return text.toString().replace("\r\n", "\n");
    }

    private static String unescaped(String text) {
        return ESCAPED.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** 0 for {@code A7}, and -1 for a cell that does not say where it is. */
    private static int column(String reference) {
        Matcher letters = REFERENCE.matcher(reference);
        return letters.matches()
                ? letters.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1
                : -1;
    }
}
