package org.topicary.formats.paper;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Authorship;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.problem.Problem;
import org.topicary.formats.InputFile;
import org.topicary.formats.RecordLimit;

/** A paper while its fields are being found. Where a field takes one value, the first that is given counts. */
final class PaperBuilder {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(1[5-9]|20)\\d\\d");

    /** A spreadsheet may write 2021 as 2,021. */
    private static final Pattern GROUPED_YEAR = Pattern.compile("^([12])[,.'\\h](\\d{3})$");

    private static final Pattern DOI_PREFIX =
            Pattern.compile("(?i)^\\s*(https?://(dx\\.)?doi\\.org/|(info:)?doi[:/]\\s*)");

    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)[,.' ](?=\\d{3}(?:[,.' ]|$))");

    /** A spreadsheet may write 1200 as 1200.0 or 1.2E+03. */
    private static final Pattern COUNT = Pattern.compile("(?i)\\d{1,9}(\\.0+)?|\\d(\\.\\d{1,20})?e\\+?0?[0-8]");

    private static final int MAX_NOTES = 3;
    private static final int MAX_QUOTED = 60;

    private final Map<Field, List<String>> values = new EnumMap<>(Field.class);
    private final List<String> notes = new ArrayList<>();
    private final FieldLog log;
    private final Byline byline;
    private final Set<String> references = new LinkedHashSet<>();
    private int unnoted;
    private @Nullable Integer citations;
    private @Nullable String spareId;

    /** For a paper whose fields need no report: a manuscript, a row, or a record that cannot be read. */
    PaperBuilder() {
        this(new FieldLog());
    }

    PaperBuilder(FieldLog log) {
        this.log = log;
        this.byline = new Byline(this::note, log);
    }

    FieldLog log() {
        return log;
    }

    /** Keeps a value exactly as it is. */
    PaperBuilder put(Field field, @Nullable String value) {
        if (value != null && !value.isBlank()) {
            if (field.isList() || !has(field)) {
                log.became(field.word);
            }
            values.computeIfAbsent(field, any -> new ArrayList<>()).add(value);
        }
        return this;
    }

    /** Evidence names a keyword by its place in the list, so here even an empty one is kept. */
    void putAll(Field field, List<String> all) {
        log.became(field.word);
        values.put(field, new ArrayList<>(all));
    }

    /** An id that counts only where the paper has no DOI. */
    void putSpareId(String id) {
        if (spareId == null && !id.isBlank()) {
            log.became(Field.ID.word);
            spareId = id;
        }
    }

    /** For a field that holds other identifiers too. */
    void putIfDoi(String identifier) {
        put(Field.DOI, DOI_PREFIX.matcher(identifier).replaceFirst("").strip().startsWith("10.") ? identifier : null);
    }

    /** Takes a value that may hold HTML or JATS. */
    PaperBuilder decode(Field field, @Nullable String markup) {
        return put(field, markup == null ? null : TagStripper.plain(markup));
    }

    /** Takes several values in one string. */
    PaperBuilder split(Field field, String list) {
        String separators = field == Field.KEYWORDS ? Keywords.separators(list) : Keywords.PLAIN_SEPARATORS;
        var terms = new StringTokenizer(list, separators);
        for (int i = 0; i < RecordLimit.MAX_VALUES && terms.hasMoreTokens(); i++) {
            put(field, StringUtils.normalizeSpace(terms.nextToken()));
        }
        return this;
    }

    boolean has(Field field) {
        return !all(field).isEmpty();
    }

    /** Gives the author's place in the {@link #byline}. */
    int addAuthor(String name) {
        put(Field.AUTHORS, name);
        return name.isBlank() ? Byline.NOBODY : authors().size() - 1;
    }

    List<String> authors() {
        return all(Field.AUTHORS);
    }

    Byline byline() {
        return byline;
    }

    void putCitations(String written) {
        String count = THOUSANDS
                .matcher(Normalizer.normalize(written, Normalizer.Form.NFKC).strip())
                .replaceAll("")
                .replace(',', '.');
        if (COUNT.matcher(count).matches()) {
            log.became(DetailColumn.CITATIONS.use());
            citations = (int) Math.round(Double.parseDouble(count));
        } else if (!written.isBlank()) {
            note(quoted(written) + " is no count of citations, and was passed over.");
        }
    }

    void cite(String reference) {
        if (!reference.isBlank()) {
            log.became(DetailColumn.REFERENCES.use());
            references.add(References.shortest(reference));
        }
    }

    /** Says what could not be kept of this paper. */
    void note(String note) {
        if (notes.size() < MAX_NOTES) {
            notes.add(note);
        } else {
            unnoted++;
        }
    }

    static String quoted(String value) {
        return "'" + StringUtils.abbreviate(StringUtils.normalizeSpace(value), MAX_QUOTED) + "'";
    }

    /** And tells the file's reader what could not be kept. */
    PaperRecord read(InputFile file) {
        if (!notes.isEmpty()) {
            String name = requireNonNullElse(first(Field.TITLE), requireNonNullElse(id(), "A paper without a title"));
            file.note(quoted(name) + ": " + String.join(" ", notes)
                    + (unnoted == 0 ? "" : " Further values that were passed over: " + unnoted + "."));
        }
        return read();
    }

    PaperRecord read() {
        List<Authorship> authorships = byline.authorships(authors());
        return new PaperRecord.Read(new Paper(
                id(),
                first(Field.TITLE),
                first(Field.ABSTRACT),
                all(Field.KEYWORDS),
                first(Field.TEXT),
                all(Field.SUBJECTS),
                year(),
                first(Field.VENUE),
                authors(),
                doi(),
                first(Field.LANGUAGE),
                authorships,
                byline.of(Byline.NOBODY),
                citations,
                List.copyOf(references)));
    }

    PaperRecord unreadable(Problem problem) {
        return new PaperRecord.Unreadable(id(), problem);
    }

    private @Nullable String id() {
        return has(Field.ID) ? first(Field.ID) : has(Field.DOI) ? doi() : spareId;
    }

    private @Nullable String doi() {
        String doi = first(Field.DOI);
        return doi == null ? null : DOI_PREFIX.matcher(doi).replaceFirst("").strip();
    }

    private @Nullable Integer year() {
        Matcher year = YEAR.matcher(all(Field.YEAR).stream()
                .map(date -> GROUPED_YEAR.matcher(date).replaceFirst("$1$2"))
                .collect(joining(" ")));
        return year.find() ? Integer.valueOf(year.group()) : null;
    }

    private @Nullable String first(Field field) {
        return has(field) ? all(field).get(0) : null;
    }

    private List<String> all(Field field) {
        return values.getOrDefault(field, List.of());
    }
}
