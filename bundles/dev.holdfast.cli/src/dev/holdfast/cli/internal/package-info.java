/** The command line: one class a command. */
@NullMarked
package dev.holdfast.cli.internal;

import org.jspecify.annotations.NullMarked;
