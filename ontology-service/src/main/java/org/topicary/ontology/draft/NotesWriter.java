package org.topicary.ontology.draft;

import static java.util.stream.Collectors.joining;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.topicary.contracts.Constants;
import org.topicary.contracts.scheme.DiffPage;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.ReleaseNotes;
import org.topicary.contracts.scheme.ReleaseNotes.NotedChange;
import org.topicary.ontology.browse.DiffPages;
import org.topicary.ontology.release.NewRelease;
import org.topicary.ontology.release.Releases;
import org.topicary.platform.release.Snapshots;
import org.topicary.platform.work.Workers;
import org.topicary.scheme.Diff;
import org.topicary.scheme.Spelling;

/** Generates release notes from what is stored about a release and the one before it. */
@Singleton
final class NotesWriter {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>#&|]");

    private final Releases releases;
    private final Snapshots snapshots;
    private final LocalChanges localChanges;
    private final Workers workers;

    NotesWriter(Releases releases, Snapshots snapshots, LocalChanges localChanges, Workers workers) {
        this.workers = workers;
        this.releases = releases;
        this.snapshots = snapshots;
        this.localChanges = localChanges;
    }

    Uni<ReleaseNotes> of(String scheme, String version) {
        return releases.find(scheme, version).chain(release -> workers.run(() -> write(release)));
    }

    private ReleaseNotes write(Release release) {
        String version = release.version();
        NewRelease made = releases.howMade(release).await().indefinitely();
        Optional<Release> previous = releases.all(release.scheme()).await().indefinitely().stream()
                .filter(other -> other.number() == release.number() - 1)
                .findFirst();
        List<DiffPage.ChangeCount> counts = previous.map(
                        older -> DiffPages.counts(Diff.between(snapshots.get(older), snapshots.get(release))))
                .orElse(List.of());
        var changes = new ArrayList<NotedChange>();
        var conflicts = new ArrayList<NotedChange>();
        for (LocalChanges.Local local : localChanges.of(release)) {
            if (local.conflict() != null) {
                conflicts.add(new NotedChange(local.row().toChange().describe(), local.conflict()));
            } else if (version.equals(local.row().version)) {
                changes.add(new NotedChange(local.row().toChange().describe(), local.row().reason));
            }
        }
        String text = String.format(
                        Locale.ROOT,
                        "# %s %s\n\nReleased on %s by %s, with %,d topics.\n",
                        plain(release.title()),
                        version,
                        LocalDate.ofInstant(release.releasedAt(), ZoneOffset.UTC),
                        plain(made.releasedBy()),
                        release.topicCount())
                + (made.remark() == null ? "" : "\n" + plain(made.remark()) + "\n")
                + previous.filter(older -> older.hash().equals(release.hash()))
                        .map(older -> "\nIt has the same content as " + older.version() + ".\n")
                        .orElse("")
                + section(
                        "Since " + previous.map(Release::version).orElse(""),
                        counts.stream().map(NotesWriter::line))
                + section("Editors' changes", changes.stream().map(NotesWriter::line))
                + section(
                        "Changes that could not be carried over",
                        conflicts.stream().map(NotesWriter::line));
        return new ReleaseNotes(
                version,
                previous.map(Release::version).orElse(null),
                made.origin(),
                made.releasedBy(),
                release.releasedAt(),
                made.remark(),
                counts,
                changes,
                conflicts,
                text);
    }

    private static String section(String title, Stream<String> lines) {
        String list = lines.map(line -> "- " + Character.toUpperCase(line.charAt(0)) + line.substring(1) + "\n")
                .collect(joining());
        return list.isEmpty() ? "" : "\n## " + title + "\n\n" + list;
    }

    private static String line(DiffPage.ChangeCount count) {
        String numbers = Stream.of(count.added() + " added", count.removed() + " removed", count.changed() + " changed")
                .filter(part -> !part.startsWith("0 "))
                .collect(joining(", "));
        return Constants.words(count.aspect()) + ": " + numbers;
    }

    private static String line(NotedChange change) {
        return plain(change.summary() + (change.note() == null ? "" : ": " + change.note()));
    }

    /** On one line, and with nothing that Markdown would act on. */
    private static String plain(String text) {
        return MARKUP.matcher(Spelling.tidy(text)).replaceAll("\\\\$0");
    }
}
