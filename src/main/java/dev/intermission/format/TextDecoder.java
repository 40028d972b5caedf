package dev.intermission.format;

import dev.intermission.model.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a file into text, however an editor or a spreadsheet saved it. */
public final class TextDecoder {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final int ANY = -1;

    private TextDecoder() {}

    /** Follows a byte-order mark or the zero bytes of UTF-16. Else it is UTF-8 if valid as such, else Windows-1252. */
    public static String decode(byte[] bytes) {
        Charset marked = markedCharset(bytes);
        String text = marked != null
                ? strictly(bytes, marked).orElseThrow(() -> undecodable(marked.name()))
                : strictly(bytes, StandardCharsets.UTF_8)
                        .or(() -> strictly(bytes, WINDOWS_1252))
                        .orElseThrow(() -> undecodable("UTF-8, UTF-16 or Windows-1252"));
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        return text.substring(start);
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
