package org.kneepoint.assembly.weather;

import java.util.HashMap;
import java.util.Map;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Sky;
import org.kneepoint.api.weather.SkyModel;
import org.kneepoint.model.parts.Choices;

/** A model of the sky, with its values as typed. Equal choices give equal skies. */
public record SkyChoice(SkyModel model, Map<String, String> typed) {
    /** Takes the one that a site's checked settings name. */
    static SkyChoice of(Settings site, Map<String, String> siteTyped, Catalog catalog) {
        SkyModel model = Choices.SKY.chosen(site, catalog);
        Map<String, String> own = new HashMap<>();
        model.parameters().forEach(parameter -> own.put(parameter.id(), parameter.textIn(siteTyped)));
        return new SkyChoice(model, Map.copyOf(own));
    }

    Sky create() {
        try {
            return model.create(Settings.of(model.parameters(), typed));
        } catch (BadInputException refused) {
            throw new BadInputException("Site: " + refused.getMessage(), refused);
        }
    }
}
