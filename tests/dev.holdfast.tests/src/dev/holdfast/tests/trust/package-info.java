/** Hostile input, extreme numbers, faults of the machine, and the manual's own claims. */
@NullMarked
package dev.holdfast.tests.trust;

import org.jspecify.annotations.NullMarked;
