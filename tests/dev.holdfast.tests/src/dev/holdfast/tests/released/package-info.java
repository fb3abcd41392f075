/** What earlier releases gave, as recorded in tests/releases, is still given. */
@NullMarked
package dev.holdfast.tests.released;

import org.jspecify.annotations.NullMarked;
