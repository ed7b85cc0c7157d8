package org.topicary.formats.paper;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;

/** The text that a BibTeX value stands for: accents composed, symbols written out, braces and font commands gone. */
final class Latex {
    private static final String ACCENTS = "`'^~=u.\"rHvdckb";
    private static final String COMBINING =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327\u0328\u0331";
    private static final Pattern ACCENTED = Pattern.compile(
            "\\\\(?:([`'^~=.\"]) ?|([urHvdckb])(?: |(?=[{\\\\])))(?:\\{(?:\\\\([ij])|(\\p{L}))\\}|\\\\([ij])\\b ?|(\\p{L}))");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+)( ?)|\\\\(.)|[{}]|(?<=[\\p{L}.])~(?=\\S)");

    /** Dollars come in pairs around a formula; a price has no second one. */
    private static final Pattern FORMULA = Pattern.compile("(?<!\\\\)\\$(?=\\S)([^$]{1,200})(?<=[^\\s\\\\])\\$(?!\\d)");

    private static final Set<String> FONTS =
            Set.of("em", "it", "bf", "sc", "tt", "rm", "sf", "sl", "itshape", "bfseries", "relax", "xspace", "par");
    private static final Map<String, String> SYMBOLS = Stream.of(StringUtils.split("""
            ss=ß o=ø O=Ø l=ł L=Ł ae=æ AE=Æ oe=œ OE=Œ aa=å AA=Å i=ı j=ȷ dh=ð DH=Ð th=þ TH=Þ dj=đ DJ=Đ ldots=… dots=…
            textendash=– textemdash=— textquoteright=’ textquoteleft=‘ textquotesingle=' textquotedblleft=“
            textquotedblright=” textregistered=® texttrademark=™ textcopyright=© copyright=© textless=< textgreater=>
            textdegree=° texttimes=× textbackslash=\\ textunderscore=_ textasciitilde=~ pm=± leq=≤ geq=≥ infty=∞
            approx=≈ cdot=· rightarrow=→ to=→ LaTeX=LaTeX TeX=TeX"""))
            .map(pair -> pair.split("=", 2))
            .collect(toMap(pair -> pair[0], pair -> pair[1]));

    private Latex() {}

    static String plain(String latex) {
        String text = latex;
        if (text.indexOf('$') >= 0) {
            text = FORMULA.matcher(text).replaceAll("$1");
        }
        if (text.indexOf('\\') >= 0) {
            text = ACCENTED.matcher(text).replaceAll(Latex::accented);
        }
        if (text.indexOf('\\') >= 0 || text.indexOf('{') >= 0 || text.indexOf('~') >= 0) {
            String whole = text;
            text = COMMAND.matcher(text).replaceAll(command -> Matcher.quoteReplacement(meaning(command, whole)));
        }
        return text.replace("---", "—").replace("--", "–").replace("``", "“").replace("''", "”");
    }

    private static String accented(MatchResult match) {
        List<String> accentAndLetter = IntStream.rangeClosed(1, match.groupCount())
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .toList();
        char mark = COMBINING.charAt(ACCENTS.indexOf(accentAndLetter.get(0)));
        return Normalizer.normalize(accentAndLetter.get(1) + mark, Normalizer.Form.NFC);
    }

    private static String meaning(MatchResult command, String text) {
        String name = command.group(1);
        if (name == null) {
            String escaped =
                    requireNonNullElse(command.group(3), command.group().equals("~") ? " " : "-");
            return "-/()[]".contains(escaped) ? "" : "\\,;".contains(escaped) ? " " : escaped;
        }
        String symbol = SYMBOLS.get(name);
        if (symbol != null) {
            // A space ends the name of a letter, and is no part of the text.
            return symbol + (symbol.length() == 1 && Character.isLetter(symbol.charAt(0)) ? "" : command.group(2));
        }
        // Greek letters and many signs have the same names in HTML.
        String named = StringEscapeUtils.unescapeHtml4("&" + name + ";");
        if (named.length() == 1) {
            return named + command.group(2);
        }
        return FONTS.contains(name) || text.startsWith("{", command.end()) ? "" : name + command.group(2);
    }
}
