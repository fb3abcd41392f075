/**
 * Features in combination. A {@link dev.holdfast.tests.meaning.Generator} makes small models, and the analyses are held
 * against an {@link dev.holdfast.tests.meaning.Oracle} that is written from docs/meaning.md with the JDK alone.
 */
@NullMarked
package dev.holdfast.tests.meaning;

import org.jspecify.annotations.NullMarked;
