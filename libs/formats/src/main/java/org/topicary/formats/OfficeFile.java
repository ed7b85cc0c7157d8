package org.topicary.formats;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An XLSX or DOCX file: a zip of XML parts, which are read in another order than they are stored in. */
public final class OfficeFile implements Closeable {
    public static final String WORKBOOK = "xl/workbook.xml";
    public static final String DOCUMENT = "word/document.xml";

    private final InputFile file;
    private final ZipFile zip;

    public OfficeFile(InputFile file) throws IOException {
        this.file = file;
        Path spool = Files.createTempFile("topicary", ".zip");
        try (var out = Files.newOutputStream(spool)) {
            file.bytes().transferTo(out);
            this.zip = new ZipFile(spool.toFile());
        } catch (ZipException e) {
            throw file.invalid(Unpacker.damaged(e));
        } finally {
            Files.delete(spool);
        }
    }

    /** The only zip files that {@link Unpacker} leaves closed are documents. */
    public static boolean recognises(InputFile file) {
        return file.startsWith('P', 'K', 3, 4);
    }

    /** Whether a zip is one document, of Office or OpenDocument, and not an archive. */
    static boolean isDocument(ZipFile zip) {
        return Stream.of("[Content_Types].xml", WORKBOOK, DOCUMENT, "mimetype")
                .anyMatch(part -> zip.getEntry(part) != null);
    }

    public InputFile file() {
        return file;
    }

    public boolean has(String part) {
        return zip.getEntry(part) != null;
    }

    /** The part is open for as long as this file is. */
    public Xml part(String part, RecordLimit limit) throws IOException {
        if (!has(part)) {
            throw file.invalid("The document is damaged: it lacks its part " + part + ".");
        }
        return new Xml(
                new InputFile(file.name() + "/" + part, zip.getInputStream(zip.getEntry(part)), note -> {}), limit);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
