package org.topicary.schemeio.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The hierarchy that classification codes imply: a code's parent is the longest other code that it begins with. */
final class CodeHierarchy {
    private static final Pattern WILDCARD = Pattern.compile("(?:[-. /]*(?:xx+|XX+|\\*+)|[-. /]+)$");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");
    private static final Pattern GROUP_BEFORE_AN_E = Pattern.compile("(\\d{1,6})E(x+|X+)");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,30}([.,]\\d{1,30})?([eE]\\+?\\d{1,3})?");
    private static final Pattern OUTLINE = Pattern.compile(".*\\..*\\..*|.*\\.\\d+0");
    private static final int LONGEST = 200;

    /** Below this share of longer codes with a parent, the few that have one have it by chance. */
    private static final double SHARE_WITH_PARENT = 0.6;

    private static final double SERIAL_DENSITY = 0.9;

    private CodeHierarchy() {}

    /** From code to parent. It is empty where the codes are mere ids. */
    static Map<String, String> parents(Collection<String> codes) {
        boolean numeric = codes.stream().allMatch(DIGITS.asMatchPredicate());
        if (codes.isEmpty()
                || codes.stream().anyMatch(code -> code.length() > LONGEST)
                || (numeric && areSerial(codes))) {
            return Map.of();
        }
        Pattern padding = numeric ? zeroPadding(codes) : WILDCARD;
        var byStem = new HashMap<String, String>();
        var stems = new LinkedHashMap<String, String>();
        for (String code : codes) {
            String stem = padding.matcher(code).replaceFirst("");
            stems.put(code, stem);
            byStem.putIfAbsent(stem, code);
        }
        // In an outline, 1.10 follows 1.9. In a decimal classification, 004.67 is below 004.6.
        boolean outline = stems.values().stream().anyMatch(OUTLINE.asMatchPredicate());
        var parents = new LinkedHashMap<String, String>();
        stems.forEach((code, stem) -> {
            for (int end = stem.length() - 1; end > 0 && !parents.containsKey(code); end--) {
                String parent = byStem.get(stem.substring(0, end));
                if (parent != null && !(outline && splitsNumber(stem, end))) {
                    parents.put(code, parent);
                }
            }
        });
        int shortest = stems.values().stream().mapToInt(String::length).min().orElse(0);
        long longer =
                stems.values().stream().filter(stem -> stem.length() > shortest).count();
        return outline || parents.size() >= SHARE_WITH_PARENT * longer ? parents : Map.of();
    }

    /**
     * A spreadsheet reads the code 03E05 as a number, and saves 300000. That can be undone where a code such as 03Exx
     * comes before it. Of 03Exx and 30Exx, which would both do, the nearer is taken.
     */
    static List<String> repaired(List<String> codes, Consumer<String> notes) {
        var repaired = new ArrayList<>(codes);
        var examples = new ArrayList<String>();
        var groups = new HashMap<BigDecimal, String>();
        for (int i = 0; i < codes.size(); i++) {
            String code = codes.get(i);
            if (GROUP_BEFORE_AN_E.matcher(code).matches()) {
                groups.put(significand(number(code.substring(0, code.indexOf('E')))), code);
            } else if (!groups.isEmpty() && NUMBER.matcher(code).matches()) {
                String group = groups.get(significand(number(code)));
                int e = group == null ? -1 : group.indexOf('E');
                int exponent = group == null
                        ? 0
                        : number(group.substring(0, e)).scale() - number(code).scale();
                if (group != null && exponent > 0) {
                    String digits = String.valueOf(exponent);
                    repaired.set(
                            i,
                            group.substring(0, e + 1)
                                    + "0".repeat(Math.max(0, group.length() - e - 1 - digits.length()))
                                    + digits);
                    examples.add(code + " as " + repaired.get(i));
                }
            }
        }
        if (!examples.isEmpty()) {
            notes.accept("A spreadsheet had turned " + examples.size()
                    + " codes into numbers. They were restored, such as " + examples.get(0) + ".");
        }
        return repaired;
    }

    private static BigDecimal number(String text) {
        return new BigDecimal(text.replace(',', '.')).stripTrailingZeros();
    }

    private static BigDecimal significand(BigDecimal number) {
        return new BigDecimal(number.unscaledValue());
    }

    private static boolean splitsNumber(String code, int at) {
        return Character.isDigit(code.charAt(at - 1)) && Character.isDigit(code.charAt(at));
    }

    private static boolean areSerial(Collection<String> codes) {
        var range = codes.stream().mapToLong(Long::parseLong).summaryStatistics();
        return codes.stream().noneMatch(code -> code.length() > 1 && code.startsWith("0"))
                && codes.size() >= SERIAL_DENSITY * (range.getMax() - range.getMin() + 1);
    }

    /** Codes of one length are filled with zeros: one for each level as in 510, or two where there is a 1701. */
    private static Pattern zeroPadding(Collection<String> codes) {
        if (codes.stream().map(String::length).distinct().count() > 1) {
            return WILDCARD;
        }
        boolean pairs = codes.stream().anyMatch(code -> code.matches("(\\d\\d)+0[1-9](\\d\\d)*"));
        return Pattern.compile(pairs ? "(?<=..)(00)+$" : "(?<=.)0+$");
    }
}
