/** What the tests share: running commands, writing small models, comparing digits. */
@NullMarked
package dev.holdfast.tests;

import org.jspecify.annotations.NullMarked;
