package org.topicary.platform.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.topicary.contracts.Json;

/** Writes a service's archive: all of its tables, as they were at one moment. Nobody's work waits for it. */
final class TableDump {
    private TableDump() {}

    /** The moment has passed by the time that the first bytes are flushed. */
    static void write(JdbcTransaction sql, OutputStream out) throws SQLException, IOException {
        sql.run("set transaction isolation level repeatable read, read only");
        ArchiveManifest contents = contents(sql);
        var archive = new ZipOutputStream(out);
        archive.setLevel(Deflater.BEST_SPEED);
        archive.putNextEntry(new ZipEntry(ArchiveManifest.ENTRY));
        archive.write(Json.MAPPER.writeValueAsBytes(contents));
        archive.closeEntry();
        archive.flush();
        for (String table : contents.tables().keySet()) {
            archive.putNextEntry(new ZipEntry(ArchiveManifest.entryOf(table)));
            var rows = new BufferedOutputStream(archive, 65_536);
            sql.copy().copyOut("copy " + contents.copied(table) + " to stdout", rows);
            rows.flush();
        }
        archive.finish();
    }

    private static ArchiveManifest contents(JdbcTransaction sql) throws SQLException {
        var tables = new TreeMap<String, List<String>>();
        for (String table : sql.tables()) {
            tables.put(table, sql.run("""
                    select attname from pg_attribute
                    where attrelid = to_regclass(?) and attnum > 0 and not attisdropped and attgenerated = ''
                    order by attnum""", JdbcTransaction.quote(table)));
        }
        var sequences = new TreeMap<String, Long>();
        for (String sequence : sql.run(
                "select sequencename from pg_sequences where schemaname = current_schema() and last_value is not null")) {
            sequences.put(
                    sequence,
                    Long.valueOf(sql.run("select last_value from " + JdbcTransaction.quote(sequence))
                            .get(0)));
        }
        return new ArchiveManifest(
                sql.run(
                        "select version from flyway_schema_history where type = 'SQL' and success order by installed_rank"),
                tables,
                sequences);
    }
}
