/** What GEF's tools do to a diagram. */
@NullMarked
package dev.holdfast.diagram.policies;

import org.jspecify.annotations.NullMarked;
