/** The command line's contract. */
@NullMarked
package dev.holdfast.tests.cli;

import org.jspecify.annotations.NullMarked;
