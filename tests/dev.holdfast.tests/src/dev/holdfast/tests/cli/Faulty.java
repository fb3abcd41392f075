package dev.holdfast.tests.cli;

import dev.holdfast.analysis.Importer;
import dev.holdfast.analysis.LawFactory;
import dev.holdfast.math.law.Downtime;
import dev.holdfast.math.law.Law;
import java.util.Map;
import java.util.function.Consumer;

/** A law and an importer that go wrong, as a third party's might. */
public final class Faulty implements LawFactory, Importer {

    @Override
    public Law create(Map<String, Double> parameters) {
        if (parameters.get("mean") == 1) {
            throw new IllegalStateException("broken on request");
        }
        return (Downtime) time -> parameters.get("mean");
    }

    @Override
    public Converted convert(byte[] content, Consumer<String> warnings) {
        throw new NoClassDefFoundError("their/Parser");
    }
}
