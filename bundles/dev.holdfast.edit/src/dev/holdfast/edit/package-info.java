/** The operations that change a model, shared by every editor and by the command line. Each either refuses before it has changed anything, or succeeds. */
@NullMarked
package dev.holdfast.edit;

import org.jspecify.annotations.NullMarked;
