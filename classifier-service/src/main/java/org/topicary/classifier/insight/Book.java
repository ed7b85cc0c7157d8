package org.topicary.classifier.insight;

import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.topicary.contracts.collection.Volume;
import org.topicary.contracts.collection.VolumeKind;

/** One volume with its papers. */
public final class Book {
    private static final Pattern EDITION = Pattern.compile(
            "(?i)'?\\b\\d+(st|nd|rd|th)?\\b|\\d{2,}|\\b((twenty|thirty|forty|fifty)[- ])?(first|second|third|(four|fif|six|seven|eigh|nin|ten|eleven|twelf|\\w+teen|twentie|thirtie|fortie|fiftie)th)\\b|\\bannual\\b");

    private final Volume volume;
    private final int[] papers;

    /** Its topics, and for each the number of its papers. */
    final int[] topics;

    final int[] counts;

    Book(String name, VolumeKind kind, int[] papers, Corpus corpus) {
        this.papers = papers;
        List<Item> items = IntStream.of(papers).mapToObj(corpus.items::get).toList();
        Integer year = items.stream()
                .filter(item -> item.year != Item.NO_YEAR)
                .collect(groupingBy(item -> item.year, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
        this.volume = new Volume(name, kind, year, papers.length, (int)
                items.stream().filter(item -> item.hasAbstract).count());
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

    /** A name without its years and ordinals, which the editions of a conference share. */
    static String series(String name) {
        return StringUtils.strip(
                StringUtils.normalizeSpace(EDITION.matcher(name).replaceAll(" ")), " -_.,:");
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

    String series() {
        return series(shortName()).toLowerCase(Locale.ROOT);
    }

    int count(int topic) {
        int at = Arrays.binarySearch(topics, topic);
        return at < 0 ? 0 : counts[at];
    }
}
