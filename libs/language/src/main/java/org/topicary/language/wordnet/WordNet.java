package org.topicary.language.wordnet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterators;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import net.sf.extjwnl.JWNLException;
import net.sf.extjwnl.data.IndexWord;
import net.sf.extjwnl.data.POS;
import net.sf.extjwnl.data.Pointer;
import net.sf.extjwnl.data.PointerType;
import net.sf.extjwnl.data.Synset;
import net.sf.extjwnl.data.Word;
import net.sf.extjwnl.dictionary.Dictionary;

/** WordNet 3.1. Each instance holds some 40 MB, so open one for a piece of work and let go of it afterwards. */
public final class WordNet {
    private static final Set<PointerType> NEIGHBOURS = EnumSet.of(
            PointerType.HYPERNYM,
            PointerType.HYPONYM,
            PointerType.PART_HOLONYM,
            PointerType.PART_MERONYM,
            PointerType.MEMBER_HOLONYM,
            PointerType.MEMBER_MERONYM,
            PointerType.ATTRIBUTE,
            PointerType.SIMILAR_TO,
            PointerType.SEE_ALSO,
            PointerType.PERTAINYM);
    private static final Pattern WORD = Pattern.compile("[a-z0-9]{1,40}");

    private static final Pattern PHRASE = Pattern.compile("[a-z0-9][a-z0-9 '-]{0,79}");

    private final Dictionary dictionary;

    /** One meaning, which several words may share. */
    public record Sense(String partOfSpeech, long offset) {}

    /** A way from a noun's sense to others. Instances count as kinds, and members as parts. */
    public enum Step {
        BROADER,
        NARROWER,
        WHOLE
    }

    private interface LookUp<T> {
        T get() throws JWNLException;
    }

    public WordNet() {
        dictionary = unchecked(Dictionary::getDefaultResourceInstance);
    }

    /** The senses of a word in lower case, the commonest first: as a noun or an adjective, or else as a verb or an adverb. */
    public synchronized List<Sense> senses(String word) {
        List<Synset> senses = synsets(word, POS.NOUN, POS.ADJECTIVE);
        return (senses.isEmpty() ? synsets(word, POS.VERB, POS.ADVERB) : senses)
                .stream().map(WordNet::sense).toList();
    }

    /** The sense's own definition, and then those of the senses next to it. */
    public synchronized List<String> extendedGloss(Sense sense) {
        Synset synset = synset(sense);
        return Stream.concat(Stream.of(synset), targets(synset, NEIGHBOURS))
                .distinct()
                .map(WordNet::definition)
                .toList();
    }

    /** The words that share a sense with this one, or that it is the adjective of, as renal is of kidney. */
    public synchronized Set<String> synonyms(String word) {
        return synsets(word, POS.NOUN, POS.ADJECTIVE).stream()
                .flatMap(synset -> Stream.concat(Stream.of(synset), targets(synset, Set.of(PointerType.PERTAINYM))))
                .flatMap(synset -> synset.getWords().stream())
                .map(Word::getLemma)
                .filter(WORD.asMatchPredicate())
                .filter(other -> !other.equals(word))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The senses of a noun or a noun phrase in lower case, singular or plural, the commonest first. */
    public synchronized List<Sense> nouns(String phrase) {
        if (!PHRASE.matcher(phrase).matches()) {
            return List.of();
        }
        // The library's own look-up would settle for a part of a phrase.
        int last = phrase.lastIndexOf(' ') + 1;
        Stream<String> singulars = WORD.matcher(phrase.substring(last)).matches()
                ? unchecked(() -> dictionary
                                .getMorphologicalProcessor()
                                .lookupAllBaseForms(POS.NOUN, phrase.substring(last)))
                        .stream()
                : Stream.empty();
        return Stream.concat(
                        singulars
                                .map(singular -> phrase.substring(0, last) + singular)
                                .filter(form -> !form.equals(phrase))
                                .limit(1),
                        Stream.of(phrase))
                .map(form -> unchecked(() -> dictionary.getIndexWord(POS.NOUN, form)))
                .filter(Objects::nonNull)
                .flatMap(entry -> StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize(entry.getSenses().iterator(), 0), false))
                .map(WordNet::sense)
                .distinct()
                .toList();
    }

    /** What an adjective is about: the kidney, for renal. */
    public synchronized List<Sense> nounsBehind(String adjective) {
        return synsets(adjective, POS.ADJECTIVE).stream()
                .flatMap(synset -> targets(synset, Set.of(PointerType.PERTAINYM)))
                .filter(synset -> synset.getPOS() == POS.NOUN)
                .map(WordNet::sense)
                .distinct()
                .toList();
    }

    public synchronized List<Sense> follow(Sense sense, Step step) {
        Set<PointerType> pointers = switch (step) {
            case BROADER -> Set.of(PointerType.HYPERNYM, PointerType.INSTANCE_HYPERNYM);
            case NARROWER -> Set.of(PointerType.HYPONYM, PointerType.INSTANCES_HYPONYM);
            case WHOLE -> Set.of(PointerType.PART_HOLONYM, PointerType.MEMBER_HOLONYM);
        };
        return targets(synset(sense), pointers).map(WordNet::sense).toList();
    }

    /** The words and phrases that have this sense, the usual one first. */
    public synchronized List<String> names(Sense sense) {
        return synset(sense).getWords().stream().map(Word::getLemma).toList();
    }

    public synchronized String definition(Sense sense) {
        return definition(synset(sense));
    }

    private static String definition(Synset synset) {
        return synset.getGloss().split(";? *\"", 2)[0];
    }

    private static Sense sense(Synset synset) {
        return new Sense(synset.getPOS().getKey(), synset.getOffset());
    }

    private Synset synset(Sense sense) {
        return unchecked(() -> dictionary.getSynsetAt(POS.getPOSForKey(sense.partOfSpeech), sense.offset));
    }

    private List<Synset> synsets(String word, POS... parts) {
        var synsets = new ArrayList<Synset>();
        if (WORD.matcher(word).matches()) {
            for (POS part : parts) {
                IndexWord entry = unchecked(() -> dictionary.lookupIndexWord(part, word));
                if (entry != null) {
                    entry.getSenses().iterator().forEachRemaining(synsets::add);
                }
            }
        }
        return synsets;
    }

    private static Stream<Synset> targets(Synset synset, Set<PointerType> types) {
        return synset.getPointers().stream()
                .filter(pointer -> types.contains(pointer.getType()))
                .map(WordNet::target);
    }

    private static Synset target(Pointer pointer) {
        return unchecked(pointer::getTargetSynset);
    }

    private static <T> T unchecked(LookUp<T> lookUp) {
        try {
            return lookUp.get();
        } catch (JWNLException e) {
            throw new IllegalStateException("WordNet could not be read", e);
        }
    }
}
