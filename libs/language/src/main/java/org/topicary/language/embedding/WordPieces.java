package org.topicary.language.embedding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * BERT's uncased WordPiece tokenizer. It is written here because the usual library needs a native part for each
 * platform, and reports its use over the network.
 */
final class WordPieces {
    private static final Pattern DROPPED = Pattern.compile("[\\p{Mn}\\p{Cf}\\uFFFD]|[\\p{Cc}&&[^\\t\\n\\r]]");
    private static final Pattern WORD =
            Pattern.compile("[\\p{P}\\p{Punct}\\p{IsHan}]|[^\\p{P}\\p{Punct}\\p{IsHan}\\p{Z}\\s]+");
    private static final int LONGEST_WORD = 100;

    private final Map<String, Integer> vocabulary = new HashMap<>();

    /** Takes a tokenizer file of Hugging Face. */
    WordPieces(byte[] tokenizerJson) throws IOException {
        new ObjectMapper()
                .readTree(tokenizerJson)
                .at("/model/vocab")
                .properties()
                .forEach(
                        piece -> vocabulary.put(piece.getKey(), piece.getValue().asInt()));
    }

    /** At most {@code limit} ids, the marks of the start and the end included. */
    long[] encode(String text, int limit) {
        String plain = DROPPED.matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
        var ids = new ArrayList<>(List.of(id("[CLS]")));
        for (Matcher word = WORD.matcher(plain); ids.size() < limit && word.find(); ) {
            ids.addAll(pieces(word.group()));
        }
        return Stream.concat(ids.stream().limit(limit - 1L), Stream.of(id("[SEP]")))
                .mapToLong(Integer::longValue)
                .toArray();
    }

    /** Always the longest piece that fits. */
    private List<Integer> pieces(String word) {
        var pieces = new ArrayList<Integer>();
        int start = 0;
        int end = word.length() > LONGEST_WORD ? 0 : word.length();
        while (start < end) {
            Integer id = vocabulary.get((start == 0 ? "" : "##") + word.substring(start, end));
            if (id == null) {
                end--;
            } else {
                pieces.add(id);
                start = end;
                end = word.length();
            }
        }
        return start == word.length() ? pieces : List.of(id("[UNK]"));
    }

    private int id(String piece) {
        return requireNonNull(vocabulary.get(piece));
    }
}
