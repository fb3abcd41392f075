/** Starts the command line. These classes run on the plain class path, outside the framework that they start. */
@NullMarked
package dev.holdfast.starter;

import org.jspecify.annotations.NullMarked;
