package org.kneepoint.engine.result;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kneepoint.api.run.Fidelity;

/** The causes of the gap between available and delivered energy. They add up to it. */
public enum Loss {
    OUT_OF_REACH(Account.OUT_OF_REACH, "Out of reach"),
    WRONG_PEAK(Account.WRONG_PEAK, "Wrong peak"),
    RIPPLE_AND_DRIFT(Account.RIPPLE_AND_DRIFT, "Ripple and drift"),
    PROBING(Account.PROBING, "Probing"),
    CURTAILED(Account.CURTAILED, "Curtailed"),
    CONVERTER(Account.CONVERTER, "Converter loss"),
    STORED(Account.STORED, "Stored in L and C");

    private final Account account;
    private final String label;

    Loss(Account account, String label) {
        this.account = account;
        this.label = label;
    }

    /** Returns the causes that a fidelity reports. */
    public static List<Loss> at(Fidelity fidelity) {
        return Stream.of(values())
                .filter(loss -> loss != STORED || fidelity.isDynamic())
                .toList();
    }

    /** Returns whether only a real tracker or real inductors and capacitors can cause this. */
    public boolean isNeverIdeal() {
        return this != OUT_OF_REACH && this != CURTAILED && this != CONVERTER;
    }

    /** Returns the key that scripts read. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    Account account() {
        return account;
    }
}
