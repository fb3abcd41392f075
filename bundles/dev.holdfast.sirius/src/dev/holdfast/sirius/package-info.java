/** The Sirius viewpoint and its services. It is built without Sirius, and reaches it by name alone. */
@NullMarked
package dev.holdfast.sirius;

import org.jspecify.annotations.NullMarked;
