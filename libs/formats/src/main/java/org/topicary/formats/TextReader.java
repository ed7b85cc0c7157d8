package org.topicary.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes a file strictly, and counts its lines so that a refusal can name one.
 *
 * <p>A file that states no encoding and is not UTF-8 is read as Windows-1252, which is what Excel and Notepad save in
 * western countries. That is noted, and refused wherever it would give what no western text holds.
 */
public final class TextReader extends Reader {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** Signs of another code page: a run of accents, a capital or a symbol inside a word, or a rare letter. */
    private static final Pattern NOT_WESTERN = Pattern.compile(
            "[^\\x00-\\x7F]{4}|\\p{Ll}[\\p{Lu}&&[^A-Z]]|\\p{L}[^\\x00-\\x7F\\p{L}’‘“”–—…·´×®™°\u00A0\u00AD]\\p{L}|[‚ƒˆ˜¤¦¨¯¸]");

    /** Excel's "CSV (Macintosh)" ends lines with a lone return, and has its small accents where Windows has rare signs. */
    private static final Pattern MACINTOSH =
            Pattern.compile("(?s)(?=.*\\r[^\\n])(?!.*\\r\\n)(?!.*[a-z][\\xE0-\\xFF]).*[a-z][\\x87-\\x90\\x98\\x9F]");

    private static final int BUFFER = 16 * 1024;

    private final InputFile file;
    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private CharsetDecoder decoder;
    private boolean mayFallBack;
    private boolean fellBack;
    private boolean ended;
    private long line = 1;
    private char last;

    TextReader(InputFile file, InputStream in, Encoding encoding) {
        this.file = file;
        this.in = in;
        this.decoder = encoding.charset().newDecoder();
        this.mayFallBack = !encoding.stated();
    }

    /** The last line that has been decoded, which may be some way ahead of what has been read. */
    public long line() {
        return line;
    }

    @Override
    public int read(char[] into, int offset, int length) {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    /** The stream belongs to whoever opened the file. */
    @Override
    public void close() {}

    private void decodeMore() {
        fill();
        CoderResult result = decoder.decode(bytes, chars.clear(), ended);
        chars.flip();
        Matcher odd = NOT_WESTERN.matcher(chars);
        if (fellBack && odd.find()) {
            count(odd.start());
            throw file.invalid(
                    line,
                    "The file is neither UTF-8 nor Windows-1252, and does not state its encoding. Save it as UTF-8.");
        }
        count(chars.length());
        if (result.isError()) {
            if (!mayFallBack) {
                throw file.invalid(
                        line,
                        "These bytes are not valid " + decoder.charset()
                                + ". The file is cut short, or has another encoding: save it as UTF-8.");
            }
            boolean macintosh =
                    MACINTOSH.matcher(new String(file.headBytes(), ISO_8859_1)).lookingAt();
            decoder = (macintosh ? Charset.forName("x-MacRoman") : WINDOWS).newDecoder();
            mayFallBack = false;
            fellBack = true;
            file.note("It is not UTF-8, so it was read as " + (macintosh ? "Mac OS Roman." : "Windows-1252."));
        }
    }

    private void fill() {
        bytes.compact();
        try {
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
        } catch (IOException e) {
            throw file.invalid(line, Unpacker.damaged(e));
        }
    }

    private void count(int length) {
        for (int i = 0; i < length; i++) {
            char character = chars.get(i);
            if (character == '\r' || (character == '\n' && last != '\r')) {
                line++;
            }
            mayFallBack &= character < 128;
            last = character;
        }
    }
}
