package dev.holdfast.edit.form;

import java.util.List;

/** Fields under a heading. */
public record Section(String title, List<Field> fields) {}
