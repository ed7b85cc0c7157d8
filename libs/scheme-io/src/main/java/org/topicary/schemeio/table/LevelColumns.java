package org.topicary.schemeio.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.topicary.formats.table.Row;

/** The columns that name a row's topic on one level of the hierarchy. One of the two may be missing. */
record LevelColumns(String name, SchemeColumn id, SchemeColumn label) {
    private static final Pattern PARTS =
            Pattern.compile("(?<level>.+?)(?<after>id|code|name|label|title|description)?");
    private static final Pattern NUMBERED =
            Pattern.compile("(level|lvl|lev|l|tier|depth|category|heading|subject)\\d+|\\d+(st|nd|rd|th)?level");
    private static final Pattern RANK = Pattern.compile(
            "(top|main|major|minor|broad|narrow|detailed|sub)*(domain|area|field|discipline|division|section|group|class|category|subject|theme|topic|specialty|speciality)");

    /** The table's levels, in the order of its columns. There are none where it has a parent column, or only one. */
    static List<LevelColumns> of(List<SchemeColumn> columns) {
        var found = new LinkedHashMap<String, LevelColumns>();
        for (SchemeColumn column : columns) {
            Matcher parts = PARTS.matcher(column.key());
            if (column.role() == ColumnRole.PARENT) {
                return List.of();
            }
            if (parts.matches()) {
                String name = parts.group("level").replaceFirst("^(id|code|name|label|title)(?=.)", "");
                boolean id = column.key().matches("(id|code).+|.+(id|code)");
                found.put(
                        name,
                        found.getOrDefault(name, new LevelColumns(name, SchemeColumn.MISSING, SchemeColumn.MISSING))
                                .with(column, id));
            }
        }
        List<LevelColumns> levels =
                found.values().stream().filter(LevelColumns::isLevel).toList();
        boolean ownLabel = columns.stream().anyMatch(column -> column.key().matches("(pref(erred)?)?label|name|title"));
        if (levels.size() < 2) {
            return List.of();
        }
        // Beside its levels, a row may name its own topic plainly.
        return ownLabel
                ? Stream.concat(levels.stream(), Stream.of(own(columns))).toList()
                : levels;
    }

    boolean numbered() {
        return NUMBERED.matcher(name).matches();
    }

    /** What tells the level's topics apart. */
    String key(Row row) {
        return id.value(row).isEmpty() ? label.value(row) : id.value(row);
    }

    private static LevelColumns own(List<SchemeColumn> columns) {
        SchemeColumn id = columns.stream()
                .filter(column -> column.key().matches("id|code|notation"))
                .findFirst()
                .orElse(SchemeColumn.MISSING);
        return new LevelColumns("", id, TopicRows.labelOf(columns));
    }

    private boolean isLevel() {
        return label.exists()
                && (id.exists() || numbered() || RANK.matcher(name).matches());
    }

    private LevelColumns with(SchemeColumn column, boolean isId) {
        if (isId) {
            return id.exists() ? this : new LevelColumns(name, column, label);
        }
        return label.exists() ? this : new LevelColumns(name, id, column);
    }
}
