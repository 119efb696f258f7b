package org.kneepoint.extraction.datasheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.api.extraction.Fit;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.panel.PanelModel;
import org.kneepoint.diode.panel.KiranmayiModel;
import org.osgi.service.component.annotations.Component;

/** Fits both resistances for an ideality that the user chooses. */
@Component(service = Extractor.class)
public final class KiranmayiExtractor extends AbstractContribution implements Extractor {
    private static final PanelModel MODEL = new KiranmayiModel();
    private static final Parameter IDEALITY = MODEL.parameters().stream()
            .filter(each -> each.id().equals("ideality"))
            .findFirst()
            .orElseThrow();

    public KiranmayiExtractor() {
        super(
                "kiranmayi",
                "Datasheet, chosen ideality",
                "Meets the four ratings exactly, with the ideality that you give.",
                Stream.concat(Datasheet.PARAMETERS.stream(), Stream.of(IDEALITY))
                        .toList());
    }

    @Override
    public Input input() {
        return Input.DATASHEET;
    }

    @Override
    public Fit fit(Settings settings, String fileName, String text) {
        Datasheet sheet = Datasheet.of(settings);
        List<String> notes = new ArrayList<>();
        Map<String, Object> values = sheet.settings(notes);
        values.put(IDEALITY.id(), settings.number(IDEALITY));
        if (!Double.isNaN(sheet.beta()) || !Double.isNaN(sheet.gamma())) {
            notes.add("This method does not use the Voc and power coefficients.");
        }
        PanelData data = PanelData.of("", MODEL.id(), values, notes);
        Panel panel = MODEL.create(Settings.of(MODEL.parameters(), data.settings()));
        return new Fit(
                data,
                Fit.figuresOf(panel.diode(Physics.STC_IRRADIANCE, Physics.STC_TEMPERATURE)),
                sheet.ratings().points());
    }
}
