package dev.intermission.format;

import dev.intermission.model.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a file into text, however an editor or a spreadsheet saved it. */
public final class TextDecoder {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = '\uFFFD';
    private static final int ANY = -1;

    /**
     * Bytes that Western text does not hold, one character to a byte: a Latin letter or a dash in UTF-8, a run of
     * Shift JIS katakana, or four signs in a row from outside ASCII, unless they repeat.
     */
    private static final Pattern NOT_WESTERN = Pattern.compile(
            "[\\xC2\\xC3][\\x80-\\xBF]|\\xE2\\x80|(?:\\x83[^\\x83]){3}|([\\x80-\\xFF&&[^\\xA0]])(?!\\1{2})[\\x80-\\xFF&&[^\\xA0]]{3}");

    private TextDecoder() {}

    /** Follows a byte-order mark or the zero bytes of UTF-16. Else it is UTF-8 if valid as such, else Windows-1252. */
    public static String decode(byte[] bytes) {
        Charset marked = markedCharset(bytes);
        String text = marked != null
                ? strictly(bytes, marked).orElseThrow(() -> undecodable(marked.name()))
                : strictly(bytes, StandardCharsets.UTF_8)
                        .or(() -> western(bytes))
                        .orElseThrow(() -> undecodable("UTF-8, UTF-16 or Windows-1252"));
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        return text.substring(start);
    }

    /** Nearly any bytes pass as Windows-1252, so another code page would be misread without a word. */
    private static Optional<String> western(byte[] bytes) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        Matcher foreign = NOT_WESTERN.matcher(raw);
        if (foreign.find()) {
            throw new InvalidInputException(
                    "line " + raw.substring(0, foreign.end()).lines().count(),
                    "the encoding is not UTF-8, UTF-16 or Windows-1252, or is a mix of them; save the file as UTF-8");
        }
        return strictly(bytes, WINDOWS_1252);
    }

    private static @Nullable Charset markedCharset(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return UTF_32LE;
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return UTF_32BE;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, ANY, 0, ANY, 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0, ANY, 0, ANY)) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length)
                        .allMatch(i -> prefix[i] == ANY || prefix[i] == Byte.toUnsignedInt(bytes[i]));
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        // The lenient decoder is much the faster, and marks every place where the strict one could fail.
        String lenient = new String(bytes, charset);
        if (lenient.indexOf(REPLACEMENT) < 0) {
            return Optional.of(lenient);
        }
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static InvalidInputException undecodable(String expected) {
        return new InvalidInputException("", "this is not " + expected + " text; save it as UTF-8");
    }
}
