package org.topicary.platform.backup;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.core.JacksonException;
import jakarta.inject.Singleton;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.resource.LoadableResource;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;

/**
 * Builds a service's tables from its archive, in a schema beside the one in use. The schema is given the very
 * migrations that the backup had, then its rows, and then the migrations that came later. So an old backup is upgraded
 * as an old database would be, and no release needs to know the tables of another.
 */
@Singleton
class StagedSchema {
    private static final Pattern BAD_DATA = Pattern.compile("(22|23|42).*");

    private final DataSource source;
    private final Flyway flyway;

    StagedSchema(DataSource source, Flyway flyway) {
        this.source = source;
        this.flyway = flyway;
    }

    /** Gives the number of rows. */
    long build(String schema, InputStream file) throws IOException {
        var archive = new ZipInputStream(file);
        ArchiveManifest contents = contents(archive);
        migrate(schema, contents.migrations()::contains);
        long rows = JdbcTransaction.transaction(source, sql -> {
            sql.run("set local search_path = " + JdbcTransaction.quote(schema));
            try {
                return fill(sql, contents, archive);
            } catch (SQLException e) {
                if (BAD_DATA.matcher(String.valueOf(e.getSQLState())).matches()) {
                    throw damaged("its rows do not fit their tables (" + e.getMessage() + ")");
                }
                throw e;
            } catch (ZipException | EOFException e) {
                throw damaged(String.valueOf(e.getMessage()));
            }
        });
        migrate(schema, version -> true);
        return rows;
    }

    private ArchiveManifest contents(ZipInputStream archive) throws IOException {
        ArchiveManifest contents;
        try {
            expect(archive, ArchiveManifest.ENTRY);
            contents = Json.MAPPER.readValue(archive.readAllBytes(), ArchiveManifest.class);
        } catch (ZipException | EOFException | JacksonException e) {
            throw damaged(ArchiveManifest.ENTRY + " cannot be read");
        }
        Set<String> known = Stream.of(flyway.info().all())
                .filter(migration ->
                        migration.getVersion() != null && migration.getState().isResolved())
                .map(migration -> migration.getVersion().getVersion())
                .collect(toSet());
        if (!known.containsAll(contents.migrations())) {
            throw ProblemCode.CONFLICT.because(
                    "The backup was made by a later release of Topicary. Upgrade this stack first.");
        }
        return contents;
    }

    private void migrate(String schema, Predicate<String> versions) {
        ResourceProvider all = flyway.getConfiguration().getResourceProvider();
        Flyway.configure()
                .dataSource(source)
                .schemas(schema)
                .outOfOrder(true)
                .javaMigrationClassProvider(flyway.getConfiguration().getJavaMigrationClassProvider())
                .resourceProvider(new ResourceProvider() {
                    @Override
                    public LoadableResource getResource(String name) {
                        return all.getResource(name);
                    }

                    @Override
                    public Collection<LoadableResource> getResources(String prefix, String[] suffixes) {
                        return all.getResources(prefix, suffixes).stream()
                                .filter(file -> versions.test(file.getFilename().replaceAll("^V|__.*", "")))
                                .toList();
                    }
                })
                .load()
                .migrate();
    }

    /** Foreign keys are taken off meanwhile, so that tables may come in any order, and are checked as they return. */
    private static long fill(JdbcTransaction sql, ArchiveManifest contents, ZipInputStream archive)
            throws SQLException, IOException {
        if (!Set.copyOf(sql.tables()).equals(contents.tables().keySet())) {
            throw damaged("it has other tables than its migrations make");
        }
        String foreignKeys =
                " from pg_constraint where contype = 'f' and connamespace = to_regnamespace(quote_ident(current_schema()))";
        List<String> putBack = sql.run(
                "select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))"
                        + foreignKeys);
        for (String takeOff : sql.run(
                "select format('alter table %s drop constraint %I', conrelid::regclass, conname)" + foreignKeys)) {
            sql.run(takeOff);
        }
        long rows = 0;
        for (String table : contents.tables().keySet()) {
            expect(archive, ArchiveManifest.entryOf(table));
            sql.run("truncate " + JdbcTransaction.quote(table));
            rows += sql.copy().copyIn("copy " + contents.copied(table) + " from stdin", archive);
        }
        for (String key : putBack) {
            sql.run(key);
        }
        for (var sequence : contents.sequences().entrySet()) {
            sql.run(
                    "select setval(cast(? as regclass), ?)",
                    JdbcTransaction.quote(sequence.getKey()),
                    sequence.getValue());
        }
        return rows;
    }

    private static void expect(ZipInputStream archive, String name) throws IOException {
        ZipEntry entry = archive.getNextEntry();
        if (entry == null || !entry.getName().equals(name)) {
            throw damaged(name + " is missing");
        }
    }

    private static ProblemException damaged(String how) {
        return ProblemCode.INVALID_INPUT.because("The backup is damaged: " + how + ". Nothing was restored.");
    }
}
