package dev.holdfast.report;

/** Which release this is. */
public final class Release {
    /** The product's name and version. It changes together with the version in the root pom.xml. */
    public static final String NAME = "Holdfast 0.1.0";

    private Release() {}
}
