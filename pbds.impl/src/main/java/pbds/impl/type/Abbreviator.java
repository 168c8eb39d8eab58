package pbds.impl.type;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import pbds.api.policy.KeyOrder;

/**
 * Abbreviates keys to 64 bits, so that a structure can order most of them without reading them. For the keys that it
 * {@link #accepts}, {@code abbreviate(a) < abbreviate(b)} implies that {@code a} comes before {@code b}.
 *
 * <p>Strings and UUIDs are longer than 64 bits, so keys that lie close together would all tie. They can be abbreviated
 * after a <i>prefix</i>, which is counted in characters for strings and in bits for UUIDs. The law then holds among the
 * keys that share that prefix. For every other type the only prefix is 0.
 *
 * <p>No method allocates. Only the abbreviator of a {@link KeyOrder} calls user code, and so can throw.
 */
@SuppressWarnings("NullAway") // only a KeyOrder accepts null
public final class Abbreviator {
    /** The width of what {@link #symbolAt} returns. */
    public static final int SYMBOL_BITS = Character.SIZE + 1;

    private static final long NANOS_PER_SECOND = 1_000_000_000;

    /** Times within this many seconds of zero, about 285 years, are abbreviated to the nanosecond. */
    private static final long EXACT_SECONDS = 9_000_000_000L;

    private static final long EXACT_NANOS = EXACT_SECONDS * NANOS_PER_SECOND;

    /** Dropping this many bits makes any number of seconds fit between {@link #EXACT_NANOS} and the end of the range. */
    private static final int COARSE_SHIFT = 6;

    private enum Kind {
        TEXT,
        INTEGRAL,
        FLOATING,
        CHARACTER,
        ENUM,
        UUID,
        INSTANT,
        DATE,
        DATE_TIME,
        DURATION,
        KEY_ORDER
    }

    private final Kind kind;
    private final Class<?> type;
    private final @Nullable KeyOrder<@Nullable Object> order;

    /** All ones in reverse order, and otherwise zero. */
    private final long flip;

    private Abbreviator(Kind kind, Class<?> type, @Nullable KeyOrder<@Nullable Object> order, boolean reversed) {
        this.kind = kind;
        this.type = type;
        this.order = order;
        flip = reversed ? -1 : 0;
    }

    /**
     * Returns the abbreviator for keys of the same type as a given one, or null if there is none.
     *
     * @param comparator the order of the keys; null stands for the natural one
     */
    @SuppressWarnings("unchecked") // a key of the wrong type fails in the order's own cast
    public static @Nullable Abbreviator of(@Nullable Object key, @Nullable Comparator<?> comparator) {
        if (comparator instanceof KeyOrder<?> order) {
            return new Abbreviator(Kind.KEY_ORDER, Object.class, (KeyOrder<@Nullable Object>) order, false);
        }
        boolean reversed = Comparator.<String>reverseOrder().equals(comparator);
        if (comparator != null
                && !reversed
                && !Comparator.<String>naturalOrder().equals(comparator)) {
            return null;
        }
        Kind kind = kindOf(key);
        if (kind == null) {
            return null;
        }
        Class<?> type = key instanceof Enum<?> constant ? constant.getDeclaringClass() : key.getClass();
        return new Abbreviator(kind, type, null, reversed);
    }

    private static @Nullable Kind kindOf(@Nullable Object key) {
        if (key instanceof String) {
            return Kind.TEXT;
        } else if (key instanceof Long || key instanceof Integer || key instanceof Short || key instanceof Byte) {
            return Kind.INTEGRAL;
        } else if (key instanceof Double || key instanceof Float) {
            return Kind.FLOATING;
        } else if (key instanceof Character) {
            return Kind.CHARACTER;
        } else if (key instanceof Enum) {
            return Kind.ENUM;
        } else if (key instanceof UUID) {
            return Kind.UUID;
        } else if (key instanceof Instant) {
            return Kind.INSTANT;
        } else if (key instanceof LocalDate) {
            return Kind.DATE;
        } else if (key instanceof LocalDateTime) {
            return Kind.DATE_TIME;
        }
        return key instanceof Duration ? Kind.DURATION : null;
    }

    /**
     * Returns whether a key can be abbreviated; the other methods take no other keys. A container may hold one that cannot:
     * a {@code LocalDate}, for example, compares with the dates of other calendars.
     */
    public boolean accepts(@Nullable Object key) {
        return (key != null && key.getClass() == type) || order != null || type.isInstance(key);
    }

    /** Abbreviates a whole key. */
    public long abbreviate(@Nullable Object key) {
        return abbreviate(key, 0);
    }

    /** Abbreviates what follows a prefix of a key. */
    @SuppressWarnings("EnumOrdinal") // it is the natural order of an enum
    public long abbreviate(@Nullable Object key, int prefix) {
        return flip
                ^ switch (kind) {
                    case TEXT -> TextAbbreviation.of((String) key, prefix);
                    case INTEGRAL -> ((Number) key).longValue();
                    case FLOATING -> ofDouble(((Number) key).doubleValue());
                    case CHARACTER -> (long) (Character) key;
                    case ENUM -> (long) ((Enum<?>) key).ordinal();
                    case UUID -> ofUuid((UUID) key, prefix);
                    case INSTANT -> ofInstant((Instant) key);
                    case DATE -> ofDate((LocalDate) key);
                    case DATE_TIME -> ofDateTime((LocalDateTime) key);
                    case DURATION -> ofDuration((Duration) key);
                    case KEY_ORDER -> order.abbreviate(key);
                };
    }

    /** Returns whether keys that share a prefix, and have this abbreviation after it, are sure to be equal. */
    public boolean isExact(long abbreviation, int prefix) {
        long natural = abbreviation ^ flip;
        return switch (kind) {
            case TEXT -> TextAbbreviation.isExact(natural);
            case UUID -> prefix == Long.SIZE;
            case INSTANT, DATE_TIME, DURATION -> -EXACT_NANOS < natural && natural < EXACT_NANOS;
            default -> isAlwaysExact();
        };
    }

    /** Returns whether every abbreviation {@link #isExact}. */
    public boolean isAlwaysExact() {
        return switch (kind) {
            case INTEGRAL, FLOATING, CHARACTER, ENUM, DATE -> true;
            case TEXT, UUID, INSTANT, DATE_TIME, DURATION, KEY_ORDER -> false;
        };
    }

    /** Returns whether keys can have a prefix other than 0. */
    public boolean hasPrefixes() {
        return kind == Kind.TEXT || kind == Kind.UUID;
    }

    /** Returns whether the keys are strings. */
    public boolean isText() {
        return kind == Kind.TEXT;
    }

    /** Returns a number, not negative, that orders the strings which first differ at an index. One may end before it. */
    public int symbolAt(String key, int index) {
        int symbol = index < key.length() ? key.charAt(index) + 1 : 0;
        return (symbol ^ (int) flip) & ((1 << SYMBOL_BITS) - 1);
    }

    /** Returns the longest prefix, up to a limit, that two keys share. It is known to be at least {@code from}. */
    public int commonPrefix(@Nullable Object a, @Nullable Object b, int from, int limit) {
        if (kind == Kind.TEXT) {
            return TextAbbreviation.commonPrefix((String) a, (String) b, from, limit);
        }
        if (kind == Kind.UUID) {
            long difference = ((UUID) a).getMostSignificantBits() ^ ((UUID) b).getMostSignificantBits();
            return Math.min(limit, Long.numberOfLeadingZeros(difference));
        }
        return 0;
    }

    /**
     * Returns whether two abbreviations prove that their keys, which share the prefix {@code from}, also share the longer
     * prefix {@code to}. The other key is not read, but must be at least that long.
     *
     * @param equalBits how many leading bits the two keys' abbreviations after {@code from} have in common
     */
    public boolean provesPrefix(@Nullable Object key, int from, int to, int equalBits) {
        return kind == Kind.TEXT ? TextAbbreviation.fits((String) key, from, to, equalBits) : to - from <= equalBits;
    }

    private static long ofDouble(double number) {
        long bits = Double.doubleToLongBits(number);
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }

    /** {@link UUID#compareTo} compares each half as a signed number. */
    private static long ofUuid(UUID id, int prefix) {
        if (prefix == 0) {
            return id.getMostSignificantBits();
        }
        long low = id.getLeastSignificantBits();
        if (prefix == Long.SIZE) {
            return low;
        }
        return (id.getMostSignificantBits() << prefix | (low ^ Long.MIN_VALUE) >>> -prefix) ^ Long.MIN_VALUE;
    }

    /** Leaves four bits for the month and five for the day. */
    private static long ofDate(LocalDate date) {
        return (long) date.getYear() << 9 | (long) date.getMonthValue() << 5 | date.getDayOfMonth();
    }

    private static long ofInstant(Instant instant) {
        return ofTime(instant.getEpochSecond(), instant.getNano());
    }

    @SuppressWarnings("JavaLocalDateTimeGetNano") // toEpochSecond reads the rest
    private static long ofDateTime(LocalDateTime time) {
        return ofTime(time.toEpochSecond(ZoneOffset.UTC), time.getNano());
    }

    private static long ofDuration(Duration duration) {
        return ofTime(duration.getSeconds(), duration.getNano());
    }

    private static long ofTime(long seconds, int nanos) {
        if (-EXACT_SECONDS < seconds && seconds < EXACT_SECONDS) {
            return seconds * NANOS_PER_SECOND + nanos;
        }
        return (seconds < 0 ? -EXACT_NANOS : EXACT_NANOS) + (seconds >> COARSE_SHIFT);
    }
}
