package pbds.api;

/**
 * A descriptor is wrong, or cannot be the container that was asked for. The message shows the text with a caret under
 * the fault, and what would fit there.
 */
public final class DescriptorException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The offset of the fault. */
    private final int position;

    /**
     * Describes a fault.
     *
     * @param problem what is wrong, and what would fit
     * @param descriptor the text that holds the fault
     * @param position the 0-based offset of the fault in that text
     */
    public DescriptorException(String problem, String descriptor, int position) {
        super(problem + "\n  " + descriptor + "\n  " + " ".repeat(position) + "^");
        this.position = position;
    }

    /** {@return the 0-based offset of the fault in the descriptor} */
    public int position() {
        return position;
    }
}
