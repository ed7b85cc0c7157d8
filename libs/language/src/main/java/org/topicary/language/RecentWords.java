package org.topicary.language;

import org.jspecify.annotations.Nullable;

/**
 * The English words that were last seen, with their analysis. Most of a text's are here, and need no copy and no change of
 * case. Tagging in fast mode mostly waits for memory, so a word is compared as two numbers, and its strings are interned,
 * which lets later look-ups compare them by identity. Threads may overwrite each other's entries, which are immutable.
 */
final class RecentWords {
    private static final int BITS_PER_CHARACTER = 7;
    private static final int CHARACTERS_PER_NUMBER = Long.SIZE / BITS_PER_CHARACTER;
    private static final int SLOT_BITS = 16;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    static final int LONGEST = 2 * CHARACTERS_PER_NUMBER;

    private static final @Nullable Word[] SLOTS = new Word[1 << SLOT_BITS];

    /** For one that is remembered, {@code head} and {@code tail} hold its characters as they were written. */
    record Word(long head, long tail, String form, String lemma, boolean acronym) {}

    private RecentWords() {}

    /** The word is given as two numbers, which begin as 0 and take in each of its characters by {@link #head} and {@link #tail}. */
    static @Nullable Word find(long head, long tail) {
        Word word = SLOTS[slot(head, tail)];
        return word != null && word.head == head && word.tail == tail ? word : null;
    }

    /** Holds the last nine characters, which must be in ASCII. */
    static long tail(long tail, char next) {
        return ((tail << BITS_PER_CHARACTER) | next) & Long.MAX_VALUE;
    }

    /** Takes over the character that is about to leave the tail. */
    static long head(long head, long tail) {
        return (head << BITS_PER_CHARACTER) | (tail >>> (BITS_PER_CHARACTER * (CHARACTERS_PER_NUMBER - 1)));
    }

    /** The word must be in ASCII, and no longer than {@link #LONGEST}. */
    static Word remember(String written, String form, String lemma, boolean acronym) {
        long head = 0;
        long tail = 0;
        for (int i = 0; i < written.length(); i++) {
            head = head(head, tail);
            tail = tail(tail, written.charAt(i));
        }
        var word = new Word(head, tail, form.intern(), lemma.intern(), acronym);
        SLOTS[slot(word.head, word.tail)] = word;
        return word;
    }

    private static int slot(long head, long tail) {
        return (int) (((head * GOLDEN_RATIO + tail) * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
    }
}
