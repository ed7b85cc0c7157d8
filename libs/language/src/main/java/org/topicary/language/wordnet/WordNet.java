package org.topicary.language.wordnet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    private final Dictionary dictionary;

    /** One meaning, which several words may share. */
    public record Sense(String partOfSpeech, long offset) {}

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
                .stream()
                        .map(synset -> new Sense(synset.getPOS().getKey(), synset.getOffset()))
                        .toList();
    }

    /** The sense's own definition, and then those of the senses next to it. */
    public synchronized List<String> extendedGloss(Sense sense) {
        Synset synset = unchecked(() -> dictionary.getSynsetAt(POS.getPOSForKey(sense.partOfSpeech), sense.offset));
        return Stream.concat(Stream.of(synset), targets(synset, NEIGHBOURS))
                .distinct()
                .map(each -> each.getGloss().split(";? *\"", 2)[0])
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
