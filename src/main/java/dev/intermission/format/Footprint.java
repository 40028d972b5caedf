package dev.intermission.format;

/**
 * About how many bytes of heap a document takes once it is parsed, from its punctuation alone. Its length says little:
 * 30 MB of {@code {},} would fill 2 GB. Punctuation inside text is counted too, which errs on the safe side.
 */
public final class Footprint {
    /** The bytes, their copy and the decoded text. */
    private static final int PER_BYTE = 3;

    private static final int PER_OBJECT = 160;
    private static final int PER_LIST = 90;
    private static final int PER_FIELD = 60;
    private static final int PER_VALUE = 35;

    /** The YAML parser keeps two positions for every node. */
    private static final int PER_YAML_NODE = 350;

    /** What aliases can expand to before the reader refuses them. */
    private static final long YAML_ALIASES = 130 << 20;

    /** By byte. Every event passes through here, and a look-up is several times as fast as a switch. */
    private static final int[] PUNCTUATION = new int[256];

    static {
        PUNCTUATION['{'] = PER_OBJECT;
        PUNCTUATION['['] = PER_LIST;
        PUNCTUATION[':'] = PER_FIELD;
        PUNCTUATION[','] = PER_VALUE;
    }

    private Footprint() {}

    public static long ofJson(byte[] bytes) {
        long total = (long) PER_BYTE * bytes.length;
        for (byte b : bytes) {
            total += PUNCTUATION[b & 0xff];
        }
        return total;
    }

    /** What the document takes beyond {@link #ofJson}: nothing if it is JSON. */
    public static long extraIfYaml(byte[] bytes) {
        int first = 0;
        // Past white space, a byte-order mark and the zeros of UTF-16.
        while (first < bytes.length && bytes[first] <= ' ') {
            first++;
        }
        if (first == bytes.length || bytes[first] == '{' || bytes[first] == '[') {
            return 0;
        }
        long nodes = 0;
        boolean anchors = false;
        for (byte b : bytes) {
            nodes += b == ',' || b == ':' || b == '\n' || b == '\r' || b == '[' || b == '{' ? 1 : 0;
            anchors |= b == '&';
        }
        return PER_YAML_NODE * nodes + (anchors ? YAML_ALIASES : 0);
    }
}
