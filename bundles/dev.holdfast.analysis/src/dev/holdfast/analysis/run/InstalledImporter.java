package dev.holdfast.analysis.run;

import dev.holdfast.analysis.Importer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IConfigurationElement;

/** An importer as its plug-in declares it. */
public final class InstalledImporter {
    private final Contribution contribution;

    private InstalledImporter(IConfigurationElement declaration) {
        contribution = new Contribution(declaration, "the importer");
    }

    /** Every importer that a plug-in adds. */
    public static List<InstalledImporter> all() {
        return Contribution.declared("importers", "extensions")
                .map(InstalledImporter::new)
                .toList();
    }

    /** How the names of its files end, in lower case. */
    public List<String> extensions() {
        return List.of(contribution
                .declaration()
                .getAttribute("extensions")
                .strip()
                .toLowerCase(Locale.ROOT)
                .split("\\s+"));
    }

    /** Runs it. */
    public Importer.Converted convert(byte[] content, Consumer<String> warnings) {
        return contribution.call(Importer.class, importer -> importer.convert(content, warnings));
    }
}
