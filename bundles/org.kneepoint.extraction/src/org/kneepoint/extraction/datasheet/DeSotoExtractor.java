package org.kneepoint.extraction.datasheet;

import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Settings;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.api.extraction.Fit;
import org.osgi.service.component.annotations.Component;

/** Offers {@link DatasheetFit}. */
@Component(service = Extractor.class)
public final class DeSotoExtractor extends AbstractContribution implements Extractor {
    public DeSotoExtractor() {
        super(
                "desoto",
                "Datasheet",
                "Meets the four ratings exactly, and each temperature coefficient that is given.",
                Datasheet.PARAMETERS);
    }

    @Override
    public Input input() {
        return Input.DATASHEET;
    }

    @Override
    public Fit fit(Settings settings, String fileName, String text) {
        return DatasheetFit.of("", Datasheet.of(settings));
    }
}
