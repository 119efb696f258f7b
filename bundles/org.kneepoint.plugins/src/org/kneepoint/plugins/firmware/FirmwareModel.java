package org.kneepoint.plugins.firmware;

import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;
import org.kneepoint.files.Digests;
import org.kneepoint.files.TextFile;

/** A tracker whose code is a user's shared library. The offsets are those of the header's structs on 64 bits. */
public final class FirmwareModel extends AbstractContribution implements TrackerModel {
    private static final int ABI_VERSION = 1;
    private static final int MOST_PARAMETERS = 256;
    private static final int PARAMETER_SIZE = 56;
    private static final List<String> FUNCTIONS = List.of("kp_describe", "kp_create", "kp_step", "kp_destroy");

    private final byte[] code;
    private final String digest;

    private FirmwareModel(Pointer description, byte[] code, String digest) {
        super(text(description, 8), text(description, 16), text(description, 24), parameters(description));
        this.code = code;
        this.digest = digest;
    }

    /**
     * Loads a library and asks it what it is.
     *
     * @throws BadInputException if it is no firmware for this machine and this Kneepoint
     */
    public static FirmwareModel load(Path file) {
        byte[] code = TextFile.bytes(file);
        try (LibraryCopy copy = new LibraryCopy(code)) {
            FUNCTIONS.forEach(name -> require(copy, name));
            Pointer description = copy.library.getFunction("kp_describe").invokePointer(new Object[0]);
            if (description == null || description.getInt(0) != ABI_VERSION) {
                throw new BadInputException(
                        description == null
                                ? "its kp_describe returns NULL."
                                : "it was built for version " + description.getInt(0)
                                        + " of kneepoint_tracker.h, and this Kneepoint has " + ABI_VERSION
                                        + ". Build it against this one.");
            }
            return new FirmwareModel(description, code, Digests.of(file));
        } catch (UnsatisfiedLinkError failure) {
            String reason = String.valueOf(failure.getMessage())
                    .lines()
                    .limit(2)
                    .reduce("", (first, second) -> second)
                    .replaceAll("\\S*kneepoint-firmware-\\S*\\s*", "");
            throw new BadInputException(
                    "it is damaged, or no shared library for this machine (" + reason + "). Build it here.", failure);
        }
    }

    private static void require(LibraryCopy copy, String function) {
        try {
            copy.library.getFunction(function);
        } catch (UnsatisfiedLinkError missing) {
            throw new BadInputException(
                    "it exports no " + function + ". Firmware needs all four functions of kneepoint_tracker.h.",
                    missing);
        }
    }

    private static String text(Pointer struct, long offset) {
        Pointer text = struct.getPointer(offset);
        return text == null ? "" : text.getString(0, "UTF-8");
    }

    private static List<Parameter> parameters(Pointer description) {
        int count = description.getInt(4);
        Pointer first = description.getPointer(32);
        if (count < 0 || count > MOST_PARAMETERS || count > 0 && first == null) {
            throw new BadInputException("it declares " + count + " parameters. It may have up to " + MOST_PARAMETERS
                    + ", and must point to them.");
        }
        return IntStream.range(0, count)
                .mapToObj(i -> parameter(Objects.requireNonNull(first).share((long) i * PARAMETER_SIZE)))
                .toList();
    }

    private static Parameter parameter(Pointer declared) {
        Range range = new Range(
                declared.getDouble(40),
                Double.isFinite(declared.getDouble(40)),
                declared.getDouble(48),
                Double.isFinite(declared.getDouble(48)));
        String label = text(declared, 8).isEmpty() ? text(declared, 0) : text(declared, 8);
        return Parameter.number(text(declared, 0), label, text(declared, 16), range, text(declared, 24))
                .byDefault(Quantities.format(declared.getDouble(32), 17, ""));
    }

    @Override
    public String version() {
        return digest;
    }

    @Override
    public Tracker create(Settings settings, Installation installation) {
        return new FirmwareTracker(
                code,
                installation,
                parameters().stream().mapToDouble(settings::number).toArray());
    }
}
