package org.topicary.analytics.corpus;

import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.topicary.analytics.deduplication.VolumeAssigner;
import org.topicary.contracts.collection.Volume;
import org.topicary.contracts.collection.VolumeKind;

/** One volume with its papers. */
public final class IndexedVolume {
    private final Volume volume;
    private final int[] papers;

    /** That of its title or, for a file, of the title that most of its papers have. */
    private final @Nullable VenueSeries titleSeries;

    /** A file's name without its edition. Null for a title, and for a name such as "export.bib", where the title says more. */
    private final @Nullable String fileSeries;

    /** Its topics, and for each the number of its papers. */
    public final int[] topics;

    public final int[] counts;

    IndexedVolume(String name, VolumeKind kind, int[] papers, Corpus corpus) {
        this.papers = papers;
        List<IndexedPaper> items =
                IntStream.of(papers).mapToObj(corpus.items::get).toList();
        Integer year = items.stream()
                .filter(item -> item.year != IndexedPaper.NO_YEAR)
                .collect(groupingBy(item -> item.year, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
        this.volume = new Volume(name, kind, year, papers.length, (int)
                items.stream().filter(item -> item.hasAbstract).count());
        this.titleSeries = kind == VolumeKind.TITLE ? VenueSeries.of(name) : mainTitle(items, corpus);
        String fileName = FilenameUtils.getBaseName(VolumeAssigner.withoutCopyNumber(name));
        String undated = VenueSeries.withoutEdition(fileName);
        this.fileSeries = kind == VolumeKind.FILE && (titleSeries == null || !undated.equals(fileName))
                ? undated.toLowerCase(Locale.ROOT)
                : null;
        int[] all = items.stream()
                .flatMapToInt(item -> IntStream.of(item.topics))
                .sorted()
                .toArray();
        int[] starts = IntStream.rangeClosed(0, all.length)
                .filter(i -> i == 0 || i == all.length || all[i] != all[i - 1])
                .toArray();
        this.topics = IntStream.range(0, starts.length - 1)
                .map(run -> all[starts[run]])
                .toArray();
        this.counts = IntStream.range(0, starts.length - 1)
                .map(run -> starts[run + 1] - starts[run])
                .toArray();
    }

    private static @Nullable VenueSeries mainTitle(List<IndexedPaper> items, Corpus corpus) {
        return items.stream()
                .filter(item -> item.title != StringPool.NONE)
                .collect(groupingBy(item -> item.title, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(title -> 2 * title.getValue() > items.size())
                .map(title -> corpus.series(title.getKey()))
                .findFirst()
                .orElse(null);
    }

    public Volume volume() {
        return volume;
    }

    public BitSet papers() {
        var set = new BitSet();
        IntStream.of(papers).forEach(set::set);
        return set;
    }

    /** A file's name without its folders and its extension. */
    String shortName() {
        return volume.kind() == VolumeKind.FILE ? FilenameUtils.getBaseName(volume.name()) : volume.name();
    }

    /** Whether both are files, named alike but for their editions. */
    boolean isNamedLike(IndexedVolume other) {
        return fileSeries != null && fileSeries.equals(other.fileSeries);
    }

    public boolean isOfTheSeriesOf(IndexedVolume other) {
        return isNamedLike(other)
                || (titleSeries != null && other.titleSeries != null && titleSeries.isSameAs(other.titleSeries));
    }

    /** Its number within its series, as far as its name tells. */
    int edition() {
        return VenueSeries.edition(shortName());
    }

    public int count(int topic) {
        int at = Arrays.binarySearch(topics, topic);
        return at < 0 ? 0 : counts[at];
    }
}
