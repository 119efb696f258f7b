package org.kneepoint.extraction.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.extraction.ModuleReader;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.panel.PanelModel;
import org.kneepoint.diode.panel.PvsystModel;
import org.kneepoint.strings.network.CellLaw;
import org.kneepoint.strings.network.Element;
import org.kneepoint.strings.network.IvCurve;
import org.osgi.service.component.annotations.Component;

/** Reads the text PAN files of PVsyst 6.40 and later. */
@Component(service = ModuleReader.class)
public final class PanReader extends AbstractContribution implements ModuleReader {
    private static final Pattern MARK = Pattern.compile("(?i)PVObject_\\s*=\\s*pvModule");
    /** The file gives no band gap. These are PVsyst's, and other technologies take that of silicon. */
    private static final Map<String, Double> BAND_GAPS =
            Map.of("mtcdte", 1.5, "mtamorphous", 1.7, "mtasih", 1.7, "mtcis", 1.03);

    private static final double COEFFICIENT_MISS = 0.05;
    private static final PanelModel MODEL = new PvsystModel();

    public PanReader() {
        super("pan", "PAN file", "One module, in PVsyst's text format.", List.of());
    }

    @Override
    public boolean recognises(String text) {
        return MARK.matcher(text).region(0, Math.min(text.length(), 2000)).find();
    }

    @Override
    public Modules read(String fileName, String text) {
        Keys keys = new Keys(fileName, text);
        if (!text.toLowerCase(Locale.ROOT).matches("(?s).*end\\s+of\\s+pvobject\\s+pvmodule.*")) {
            throw new BadInputException(
                    fileName + ": the file is cut short. It must end with \"End of PVObject pvModule\".");
        }
        if (keys.optional("GRef", 1000) != 1000 || keys.optional("TRef", 25) != 25) {
            throw new BadInputException(fileName
                    + ": its values are not for 1000 W/m² and 25 °C. Save it again with those as GRef and TRef.");
        }
        List<String> notes = new ArrayList<>();
        Map<String, Object> values = values(keys, notes);
        try {
            missedCoefficient(values, keys.optional("muPmpReq", 0) / 100).ifPresent(notes::add);
        } catch (BadInputException impossible) {
            throw new BadInputException(fileName + ": " + impossible.getMessage(), impossible);
        }
        PanelData panel =
                PanelData.of((keys.text("Manufacturer") + " " + keys.text("Model")).strip(), MODEL.id(), values, notes);
        return new Modules(
                List.of(panel.name().isEmpty() ? panel.named(fileName.replaceFirst(".*[/\\\\]", "")) : panel),
                List.of());
    }

    /** Returns the change in peak power for each kelvin from 25 to 45 °C, as a share, which is how PVsyst states it. */
    private static double powerCoefficient(Map<String, Object> values) {
        Panel panel = MODEL.create(Settings.of(
                MODEL.parameters(),
                PanelData.of("", MODEL.id(), values, List.of()).settings()));
        DoubleUnaryOperator power = celsius -> new IvCurve(Element.cell(new CellLaw(
                        panel.diode(Physics.STC_IRRADIANCE, celsius),
                        panel.extraTerms(celsius),
                        CellLaw.Breakdown.NONE)))
                .keyPoints()
                .pMp();
        return (power.applyAsDouble(45) / power.applyAsDouble(25) - 1) / 20;
    }

    /** The file's values stand, as in PVsyst. The note gives the change of the ideality that would meet the coefficient. */
    private static Optional<String> missedCoefficient(Map<String, Object> values, double stated) {
        double own = powerCoefficient(values);
        if (stated == 0 || Math.abs(own / stated - 1) <= COEFFICIENT_MISS) {
            return Optional.empty();
        }
        Map<String, Object> trial = new HashMap<>(values);
        double high = 0.005 * (Double) Objects.requireNonNull(values.get("ideality"));
        double low = -high;
        for (int i = 0; i < 40; i++) {
            double middle = (low + high) / 2;
            trial.put("ideality_per_kelvin", middle);
            if (powerCoefficient(trial) < stated) {
                low = middle;
            } else {
                high = middle;
            }
        }
        boolean met = stated < 0 && Math.abs(powerCoefficient(trial) / stated - 1) < 1e-3;
        return Optional.of("Its values give a power coefficient of %s, and it states %s. %s"
                .formatted(
                        Quantities.format(100 * own, 3, "%/K"),
                        Quantities.format(100 * stated, 3, "%/K"),
                        met
                                ? "To meet that, set ideality_per_kelvin to " + Quantities.format(low, 4, "") + "."
                                : "No plausible change of its ideality meets that."));
    }

    private static Map<String, Object> values(Keys keys, List<String> notes) {
        int cells = (int) keys.number("NCelS");
        int diodes = (int) keys.optional("NDiode", 1);
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("substrings", diodes > 0 && cells % diodes == 0 ? diodes : 1);
        if (diodes == 0) {
            values.put("bypass", "no");
        } else if (cells % diodes != 0) {
            notes.add(cells + " cells cannot be shared evenly among " + diodes + " bypass diodes, so one is assumed.");
        }
        values.put("bypass_drop", Math.abs(keys.optional("VRevDiode", Double.NaN)));
        if (keys.text("SubModuleLayout").toLowerCase(Locale.ROOT).contains("halfcells")) {
            values.put("cell_cut", "half-cut");
        }
        values.put("cells", cells);
        values.put("i_sc", keys.number("Isc"));
        values.put("v_oc", keys.number("Voc"));
        values.put("i_mp", keys.optional("Imp", Double.NaN));
        values.put("v_mp", keys.optional("Vmp", Double.NaN));
        values.put("resistance_series", keys.number("RSerie"));
        values.put("resistance_shunt", keys.number("RShunt"));
        values.put("resistance_shunt_dark", keys.optional("Rp_0", Double.NaN));
        values.put("shunt_exponent", keys.optional("Rp_Exp", Double.NaN));
        values.put("ideality", keys.number("Gamma"));
        values.put("ideality_per_kelvin", keys.optional("muGamma", Double.NaN));
        values.put("alpha_sc", Quantities.format(keys.number("muISC") / 1000, 12, ""));
        values.put("band_gap", BAND_GAPS.getOrDefault(keys.text("Technol").toLowerCase(Locale.ROOT), 1.12));
        values.put("recombination", keys.optional("D2MuTau", Double.NaN));
        // The file does not give the number of junctions, but each has about 0.9 V built in and gives a little less.
        values.put(
                "built_in_voltage",
                keys.optional("D2MuTau", 0) > 0 ? 0.9 * Math.ceil(keys.number("Voc") / cells / 0.9) : Double.NaN);
        return values;
    }

    /** The first value of each key, whatever its case. */
    private static final class Keys {
        private final String fileName;
        private final Map<String, String> values = new HashMap<>();

        Keys(String fileName, String text) {
            this.fileName = fileName;
            text.lines()
                    .map(line -> line.split("=", 2))
                    .filter(pair -> pair.length == 2)
                    .forEach(pair -> values.putIfAbsent(pair[0].strip().toLowerCase(Locale.ROOT), pair[1].strip()));
        }

        String text(String key) {
            return values.getOrDefault(key.toLowerCase(Locale.ROOT), "");
        }

        double optional(String key, double fallback) {
            return text(key).isEmpty() ? fallback : number(key);
        }

        /** PVsyst never groups thousands, so a comma is a decimal mark. */
        double number(String key) {
            try {
                return Quantities.parse(text(key).replace(',', '.'), "");
            } catch (BadInputException notANumber) {
                throw new BadInputException(
                        fileName + ": " + key
                                + (text(key).isEmpty()
                                        ? " is missing."
                                        : " is \"" + text(key) + "\", which is not a number."),
                        notANumber);
            }
        }
    }
}
