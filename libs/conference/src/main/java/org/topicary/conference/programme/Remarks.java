package org.topicary.conference.programme;

import static java.util.Comparator.comparing;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.topicary.contracts.audit.Severity;
import org.topicary.contracts.conference.StagingReport.Remark;

/** What a report has to say. One kind of remark cannot crowd out the others. */
public final class Remarks {
    private static final int MAX_OF_A_KIND = 500;

    private final Map<Kind, Set<String>> said = new LinkedHashMap<>();
    private final Map<Kind, Integer> unsaid = new HashMap<>();

    private record Kind(Severity severity, String format) {}

    @FormatMethod
    public void info(String format, Object... values) {
        add(Severity.INFO, format, values);
    }

    @FormatMethod
    public void warn(String format, Object... values) {
        add(Severity.WARNING, format, values);
    }

    @FormatMethod
    public void error(String format, Object... values) {
        add(Severity.ERROR, format, values);
    }

    /** The gravest first. */
    public List<Remark> all() {
        var all = new ArrayList<Remark>();
        said.forEach((kind, messages) -> {
            messages.forEach(message -> all.add(new Remark(kind.severity, message)));
            if (unsaid.containsKey(kind)) {
                all.add(new Remark(kind.severity, "There are " + unsaid.get(kind) + " more like the last."));
            }
        });
        all.sort(comparing(Remark::severity));
        return all;
    }

    @FormatMethod
    private void add(Severity severity, String format, Object... values) {
        var kind = new Kind(severity, format);
        Set<String> messages = said.computeIfAbsent(kind, first -> new LinkedHashSet<>());
        if (messages.size() < MAX_OF_A_KIND) {
            messages.add(TextSanitiser.line(String.format(Locale.ROOT, format, values)));
        } else {
            unsaid.merge(kind, 1, Integer::sum);
        }
    }
}
