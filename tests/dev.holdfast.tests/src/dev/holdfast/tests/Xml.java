package dev.holdfast.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small models as text, so that tests go through the same door as users' files. Apostrophes stand for quotes. */
public final class Xml {
    private Xml() {}

    /** A whole file, whose content starts on line 3. */
    public static String model(String... content) {
        return ("<?xml version='1.0' encoding='UTF-8'?>\n<hf:Model xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                        + " xmlns:hf='urn:holdfast:model' formatVersion='1'>\n" + String.join("\n", content)
                        + "\n</hf:Model>\n")
                .replace('\'', '"');
    }

    /** Writes the model into the folder as m.holdfast. */
    public static Path write(Path folder, String... content) {
        return file(folder, "m.holdfast", model(content));
    }

    /** Writes any text. */
    public static Path file(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A component with the attributes of its lifetime. */
    public static String component(String id, String lifetime) {
        return "<component id='" + id + "'><lifetime " + lifetime + "/></component>";
    }

    /** A component with the attributes of its lifetime and of its repair. */
    public static String component(String id, String lifetime, String repair) {
        return "<component id='" + id + "'><lifetime " + lifetime + "/><repair " + repair + "/></component>";
    }

    /** The block diagram "d". */
    public static String diagram(String block) {
        return "<diagram xsi:type='hf:BlockDiagram' id='d'>" + block + "</diagram>";
    }

    /** The fault tree "t", whose top event is "top". */
    public static String tree(String... events) {
        return "<diagram xsi:type='hf:FaultTree' id='t' top='top'>" + String.join("", events) + "</diagram>";
    }

    /** A block of any kind. */
    public static String block(String kind, String attributes, String... content) {
        return "<block xsi:type='hf:" + kind + "' " + attributes + ">" + String.join("", content) + "</block>";
    }

    /** A block that stands for the component. */
    public static String part(String component) {
        return block("Part", "component='" + component + "'");
    }

    /** Independent copies of a block. */
    public static String copies(int count, String block) {
        return block("Copies", "count='" + count + "'", block);
    }

    /** An event of any kind. */
    public static String event(String kind, String id, String attributes) {
        return "<event xsi:type='hf:" + kind + "' id='" + id + "' " + attributes + "/>";
    }

    /** The basic event of a component, whose id is the component's with "e" before it. */
    public static String basic(String component) {
        return event("BasicEvent", "e" + component, "component='" + component + "'");
    }
}
