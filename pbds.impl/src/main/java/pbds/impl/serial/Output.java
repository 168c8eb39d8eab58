package pbds.impl.serial;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes the parts of one form, and keeps their checksum. */
final class Output {
    private final ObjectOutputStream stream;
    private final Checksum checksum = new Checksum();

    Output(ObjectOutputStream stream) {
        this.stream = stream;
    }

    void write(Cell cell, long bits) throws IOException {
        switch (cell) {
            case BYTE -> stream.writeByte((int) bits);
            case INT -> stream.writeInt((int) bits);
            default -> stream.writeLong(bits);
        }
        checksum.add(bits, cell.bytes);
    }

    void writeCell(Cell cell, @Nullable Object content) throws IOException {
        if (cell == Cell.OBJECT) {
            writeObject(content);
        } else if (cell != Cell.NONE && content instanceof Number number) {
            write(cell, cell.bits(number));
        }
    }

    void writeObject(@Nullable Object object) throws IOException {
        stream.writeObject(object);
        checksum.add(object);
    }

    /** Writes a comparator or policy. The stream's own complaint would be a bare class name. */
    void writeCode(@Nullable Object code, String role, String descriptor) throws IOException {
        try {
            writeObject(code);
        } catch (NotSerializableException e) {
            NotSerializableException clearer = new NotSerializableException(
                    e.getMessage() + " is not Serializable, but is needed for " + role + " of " + descriptor);
            clearer.initCause(e);
            throw clearer;
        }
    }

    /** Writes the checksum of all that came before. */
    void seal() throws IOException {
        stream.writeInt(checksum.value());
    }
}
