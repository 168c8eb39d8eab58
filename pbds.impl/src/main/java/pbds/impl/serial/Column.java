package pbds.impl.serial;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys, or the values, read so far. It grows with the data, whatever size the stream claims. */
final class Column {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    final List<@Nullable Object> objects = new ArrayList<>();
    private final Cell cell;
    private long[] numbers = new long[0];
    private int count;

    Column(Cell cell) {
        this.cell = cell;
    }

    void read(Input in) throws IOException, ClassNotFoundException {
        if (cell == Cell.OBJECT) {
            objects.add(in.readObject());
        } else if (cell != Cell.NONE) {
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, (int) Math.min(LONGEST_ARRAY, count * 3L / 2 + 8));
            }
            numbers[count++] = in.read(cell);
        }
    }

    @Nullable
    Object get(int index) {
        return cell == Cell.OBJECT ? objects.get(index) : cell == Cell.NONE ? null : cell.box(numbers[index]);
    }

    long greatestNumber() {
        return Arrays.stream(numbers, 0, count).max().orElse(0);
    }
}
