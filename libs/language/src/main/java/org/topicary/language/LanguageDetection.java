package org.topicary.language;

import static java.util.stream.Collectors.toMap;

import com.optimaize.langdetect.DetectedLanguage;
import com.optimaize.langdetect.LanguageDetector;
import com.optimaize.langdetect.LanguageDetectorBuilder;
import com.optimaize.langdetect.ngram.NgramExtractors;
import com.optimaize.langdetect.profiles.BuiltInLanguages;
import com.optimaize.langdetect.profiles.LanguageProfileReader;
import com.optimaize.langdetect.text.CommonTextObjectFactories;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of some 70 languages a text is in, by naive Bayes over its character n-grams (Nakatani, 2010). The
 * profiles take 70 MB, so they are loaded when they are needed, and given up when memory is short.
 */
public final class LanguageDetection {
    private static final int CHARACTERS_READ = 5000;

    private static SoftReference<@Nullable LanguageDetector> loaded = new SoftReference<>(null);

    private LanguageDetection() {}

    /** By ISO 639 code. Those with next to no chance are left out, and so are all where the text has no words. */
    public static Map<String, Double> chances(String text) {
        return detector()
                .getProbabilities(CommonTextObjectFactories.forDetectingOnLargeText()
                        .forText(StringUtils.left(text, CHARACTERS_READ)))
                .stream()
                .collect(
                        toMap(found -> found.getLocale().getLanguage(), DetectedLanguage::getProbability, Double::sum));
    }

    public static boolean knows(String language) {
        return BuiltInLanguages.getLanguages().stream()
                .anyMatch(known -> known.getLanguage().equals(language));
    }

    private static synchronized LanguageDetector detector() {
        var detector = loaded.get();
        if (detector == null) {
            try {
                detector = LanguageDetectorBuilder.create(NgramExtractors.standard())
                        .withProfiles(new LanguageProfileReader().readAllBuiltIn())
                        .probabilityThreshold(0.001)
                        .build();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            loaded = new SoftReference<>(detector);
        }
        return detector;
    }
}
