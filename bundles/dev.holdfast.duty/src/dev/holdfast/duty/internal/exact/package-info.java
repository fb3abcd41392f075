/** The mean probability over a cycle that the real structure is down. */
@NullMarked
package dev.holdfast.duty.internal.exact;

import org.jspecify.annotations.NullMarked;
